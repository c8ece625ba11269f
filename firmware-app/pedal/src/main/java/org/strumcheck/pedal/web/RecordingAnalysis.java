package org.strumcheck.pedal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.json.EventJson;

/**
 * Runs one uploaded file through a listener of its own, as {@code analyze} does, and deletes it.
 */
record RecordingAnalysis(
    Path file,
    String name,
    ListenerSettings settings,
    @Nullable Target target,
    Consumer<RecordingReport> reports)
    implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(RecordingAnalysis.class);
  private static final int BLOCK_SAMPLES = 4096;

  /** The report is held in memory, and FLAC can pack hours into a small file. */
  private static final int LONGEST_MINUTES = 20;

  @Override
  public void run() {
    List<ObjectNode> events = new ArrayList<>();
    Listener listener = null;
    String error = null;
    try (AudioFile audio = AudioFile.openForListening(file, InputChoice.LOUDEST_CHANNEL)) {
      listener =
          new Listener(
              audio.sampleRate(), settings, event -> EventJson.of(event).ifPresent(events::add));
      listener.setTarget(target);
      hear(audio, listener);
    } catch (IOException e) {
      error = name + ": " + e.getMessage();
    } catch (RuntimeException e) {
      LOG.error("Analysing an upload failed", e);
      error = name + ": the analysis ran into a fault: " + Problems.causeOf(e);
    } finally {
      delete(file);
    }
    double seconds = listener == null ? 0 : listener.seconds();
    reports.accept(
        new RecordingReport(RecordingReport.Stage.DONE, name, 1, seconds, events, error));
  }

  private void hear(AudioFile audio, Listener listener) throws IOException {
    double length = (double) audio.length().orElse(Long.MAX_VALUE) / audio.sampleRate();
    double longest = LONGEST_MINUTES * 60.0;
    float[] block = new float[BLOCK_SAMPLES];
    try {
      for (int count = audio.read(block); count > 0; count = audio.read(block)) {
        if (listener.seconds() >= longest) {
          throw new IOException("only its first " + LONGEST_MINUTES + " minutes were analysed");
        }
        if (Thread.currentThread().isInterrupted()) {
          throw new IOException("the analysis was stopped");
        }
        long began = System.nanoTime();
        listener.hear(block, 0, count);
        double progress = listener.seconds() / Math.min(length, longest);
        reports.accept(RecordingReport.at(RecordingReport.Stage.ANALYSING, name, progress));
        // Linux ignores a Java thread's priority, so it gives way by resting as long as it worked.
        LockSupport.parkNanos(System.nanoTime() - began);
      }
    } finally {
      listener.finish();
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warn("{} could not be deleted: {}", file, e.toString());
    }
  }
}
