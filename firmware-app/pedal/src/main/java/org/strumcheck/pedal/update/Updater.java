package org.strumcheck.pedal.update;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.DoubleSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.system.AdminVerb;
import org.strumcheck.pedal.system.Errand;

/** Takes a release, checks it, waits for a foot, and hands it to the installer, which is root's. */
public final class Updater {
  static final double CONFIRM_SECONDS = 120;
  private static final Logger LOG = LoggerFactory.getLogger(Updater.class);

  /** Where an update stands. One that succeeds ends with a restart. */
  public enum Stage {
    IDLE,
    RECEIVING,
    CONFIRM,
    INSTALLING
  }

  /** The version is the upload's. The message says why the last one came to nothing. */
  public record Status(Stage stage, String version, String message) {}

  private final Path folder;
  private final Path upload;
  private final Path publicKey;
  private final Errand errand;
  private final DoubleSupplier clock;
  private Status status = new Status(Stage.IDLE, "", "");
  private double confirmBy;

  /** Signatures are demanded if {@code publicKey} exists. */
  public Updater(Path data, Path publicKey, Errand errand, DoubleSupplier clock) {
    folder = data.resolve("update");
    upload = folder.resolve("upload.tmp");
    this.publicKey = publicKey;
    this.errand = errand;
    this.clock = clock;
    delete(upload);
  }

  /** A key that cannot be seen for want of permission still counts. */
  public boolean demandsSignature() {
    return !Files.notExists(publicKey);
  }

  /** Whether the installer has gone back to the jar before the last update. */
  public boolean wasRolledBack() {
    return Files.exists(folder.resolve("rolled-back"));
  }

  public synchronized Status status() {
    if (status.stage() == Stage.CONFIRM && clock.getAsDouble() > confirmBy) {
      abandon("The update was not confirmed in time. Nothing has changed.");
    }
    return status;
  }

  /** Throws {@link IllegalArgumentException} with the reason if the release is refused. */
  public void receive(InputStream body) throws IOException {
    synchronized (this) {
      if (status().stage() != Stage.IDLE) {
        throw new IllegalArgumentException("Another update is under way.");
      }
      status = new Status(Stage.RECEIVING, "", "");
    }
    try {
      Files.createDirectories(folder);
      try (OutputStream out = Files.newOutputStream(upload)) {
        Release.copy(body, out);
      }
      try (FileChannel written = FileChannel.open(upload, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      awaitFoot(Release.verify(upload, demandsSignature() ? publicKey : null));
    } catch (IOException | RuntimeException e) {
      abandon("");
      throw e;
    }
  }

  private synchronized void awaitFoot(String version) {
    status = new Status(Stage.CONFIRM, version, "");
    confirmBy = clock.getAsDouble() + CONFIRM_SECONDS;
  }

  /** Starts installing, and says whether a release was waiting. */
  public synchronized boolean confirm() {
    if (status().stage() != Stage.CONFIRM) {
      return false;
    }
    status = new Status(Stage.INSTALLING, status.version(), "");
    errand.start(this::handOver, AdminVerb.UPDATE, this::failed);
    return true;
  }

  /** Only a confirmed release ever has the name that the installer looks for. */
  private void handOver() {
    try {
      Files.move(upload, folder.resolve("release.zip"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void failed(String cause) {
    delete(folder.resolve("release.zip"));
    abandon("The update could not be installed. " + cause);
  }

  public synchronized void cancel() {
    if (status.stage() == Stage.CONFIRM) {
      abandon("");
    }
  }

  private synchronized void abandon(String message) {
    delete(upload);
    status = new Status(Stage.IDLE, "", message);
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warn("{} could not be deleted", file, e);
    }
  }
}
