package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Feeds files through the same listener as live input, as fast as it can. */
@Command(
    name = "analyze",
    description = "Lists the strokes in recordings, and judges them against a target.",
    footer = "%nA list has the columns file, target, capo, instrument and teach.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class AnalyzeCommand implements Callable<Integer> {
  private static final int BLOCK_SAMPLES = 4096;

  @Mixin Batch batch = new Batch();

  @Option(
      names = "--target",
      paramLabel = "T",
      description = "A chord name such as Am, or a shape such as x02210.")
  @Nullable Target target;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel to hear, from 1 (default: the loudest).")
  int channel = InputChoice.LOUDEST_CHANNEL;

  @Option(
      names = "--teach",
      paramLabel = "FILE",
      description = "First learn the player's hand from strokes that go down, up, down, up.")
  @Nullable Path lesson;

  @Mixin ListenerOptions options = new ListenerOptions();

  @Override
  public Integer call() {
    Report report = batch.json ? new JsonReport(batch.out()) : new TableReport(batch.out());
    HandLessons lessons = new HandLessons(channel, batch::warn);
    return batch.run(
        new Job.Format(target, checkedSettings(), lesson),
        Runtime.getRuntime().availableProcessors(),
        job -> analyse(job, lessons, report));
  }

  private ListenerSettings checkedSettings() {
    if (channel < 0) {
      throw batch.usage("Channels count from 1");
    }
    try {
      return options.settings();
    } catch (IllegalArgumentException e) {
      throw batch.usage(e.getMessage());
    }
  }

  private void analyse(Job job, HandLessons lessons, Report report) throws IOException {
    ListenerSettings settings =
        job.lesson() == null ? job.settings() : lessons.taught(job.settings(), job.lesson());
    try (AudioFile audio = batch.open(job, channel)) {
      Listener listener =
          new Listener(
              audio.sampleRate(), settings, event -> batch.inTurn(() -> report.add(job, event)));
      listener.setTarget(job.target());
      float[] block = new float[BLOCK_SAMPLES];
      batch.inTurn(() -> report.begin(job));
      try {
        for (int count = audio.read(block); count > 0; count = audio.read(block)) {
          listener.hear(block, 0, count);
          if (!batch.reached(listener.seconds(), audio)) {
            return;
          }
        }
      } finally {
        // What came before any damage is still worth having.
        listener.finish();
        batch.inTurn(() -> report.end(listener.seconds()));
      }
    }
  }
}
