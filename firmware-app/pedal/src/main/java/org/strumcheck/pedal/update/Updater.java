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
import java.util.List;
import java.util.function.DoubleSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.pedal.system.AdminVerb;
import org.strumcheck.pedal.system.Errand;

/** Takes a release, checks it, waits for a foot, and hands it to the service's installer. */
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

  /**
   * The version is the upload's. The message says why the last one came to nothing.
   *
   * @param older whether the upload is older than the version that runs
   */
  public record Status(Stage stage, String version, String message, boolean older) {
    public Status(Stage stage, String version, String message) {
      this(stage, version, message, false);
    }
  }

  /** The release that runs, and the version of the schema that it writes. */
  public record Running(String version, int schema) {}

  private final Path folder;
  private final Path upload;
  private final Path jar;
  private final Path verified;
  private final Running running;
  private final Path publicKey;
  private final Errand errand;
  private final DoubleSupplier clock;
  private Status status = new Status(Stage.IDLE, "", "");
  private double confirmBy;

  /** Signatures are demanded if {@code publicKey} exists. */
  public Updater(Path data, Path publicKey, Running running, Errand errand, DoubleSupplier clock) {
    folder = data.resolve("update");
    upload = folder.resolve("upload.tmp");
    jar = folder.resolve("jar.tmp");
    verified = folder.resolve("verified.tmp");
    this.running = running;
    this.publicKey = publicKey;
    this.errand = errand;
    this.clock = clock;
    discard();
  }

  /**
   * Whether the installer will put back the last release and its data unless this start succeeds.
   */
  public static boolean isOnTrial(Path data) {
    Path folder = data.resolve("update");
    try {
      return Files.isDirectory(folder.resolve("database"))
          && Files.readString(folder.resolve("tries-left")).strip().equals("0");
    } catch (IOException e) {
      return false;
    }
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
      awaitFoot(repackVerified());
    } catch (IOException | RuntimeException e) {
      abandon("");
      throw e;
    }
  }

  /** An old package's installer unzips for itself, so it never gets the uploaded file. */
  private Release repackVerified() throws IOException {
    Release release = Release.unpack(upload, demandsSignature() ? publicKey : null, jar);
    delete(upload);
    release.requireSchema(jar, running.schema());
    release.pack(jar, verified);
    delete(jar);
    try (FileChannel written = FileChannel.open(verified, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    return release;
  }

  private synchronized void awaitFoot(Release release) {
    status =
        new Status(Stage.CONFIRM, release.version(), "", release.isOlderThan(running.version()));
    confirmBy = clock.getAsDouble() + CONFIRM_SECONDS;
  }

  /** Starts installing, and says whether a release was waiting. */
  public synchronized boolean confirm() {
    if (status().stage() != Stage.CONFIRM) {
      return false;
    }
    status = new Status(Stage.INSTALLING, status.version(), "", status.older());
    errand.start(this::handOver, AdminVerb.UPDATE, this::failed);
    return true;
  }

  /** Only a confirmed release ever has the name that the installer looks for. */
  private void handOver() {
    try {
      Files.move(verified, folder.resolve("release.zip"), StandardCopyOption.ATOMIC_MOVE);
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
    discard();
    status = new Status(Stage.IDLE, "", message);
  }

  private void discard() {
    List.of(upload, jar, verified).forEach(Updater::delete);
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warn("{} could not be deleted", file, e);
    }
  }
}
