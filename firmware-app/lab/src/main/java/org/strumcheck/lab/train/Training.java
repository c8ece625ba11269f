package org.strumcheck.lab.train;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.OrderFeatures;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.learn.Design;
import org.strumcheck.lab.learn.Example;
import org.strumcheck.lab.learn.Trainer;
import org.strumcheck.lab.scene.Scenes;
import org.strumcheck.lab.scene.SeededRandom;

/**
 * One training run.
 *
 * @param effort scales the number of scenes and steps; 1 is what ships
 */
public record Training(long seed, double effort, Consumer<String> progress) {
  private static final int SCENES = 24_000;
  private static final int SCENES_A_BATCH = 100;
  private static final int TRACKER_STEPS = 9000;
  private static final int ORDER_STEPS = 6000;
  private static final int PITCH_STEPS = 12_000;

  /** Learns the models from the allowed rows, and writes them into a folder. */
  public void run(Corpus corpus, Predicate<Row> allowed, Path folder) {
    Examples examples = prepare(new Scenes(corpus, allowed, seed));
    // The pitch network takes about as long as the other two together.
    Stream.<Runnable>of(
            () -> {
              int rows = PitchFeatures.ROWS;
              fit(
                  Designs.PITCHES,
                  examples.pitches,
                  rows,
                  PitchFeatures.COUNT,
                  PITCH_STEPS,
                  folder);
            },
            () -> {
              int rows = TrackerLabels.FRAMES;
              fit(
                  Designs.TRACKER,
                  examples.tracker,
                  rows,
                  FrameFeatures.COUNT,
                  TRACKER_STEPS,
                  folder);
              rows = OrderFeatures.ROWS;
              fit(Designs.ORDER, examples.order, rows, OrderFeatures.COUNT, ORDER_STEPS, folder);
            })
        .parallel()
        .forEach(Runnable::run);
  }

  private Examples prepare(Scenes scenes) {
    int batches = Math.max(1, (int) (effort * SCENES / SCENES_A_BATCH));
    AtomicInteger done = new AtomicInteger();
    Examples all = new Examples();
    IntStream.range(0, batches)
        .parallel()
        .mapToObj(
            batch -> {
              SeededRandom random = new SeededRandom(seed * 1_000_003 + batch + 1);
              Examples examples = new Examples();
              for (int i = 0; i < SCENES_A_BATCH; i++) {
                examples.add(scenes.next(random), random);
              }
              if (done.incrementAndGet() % Math.max(1, batches / 5) == 0) {
                progress.accept("scenes " + 100 * done.get() / batches + "%");
              }
              return examples;
            })
        .toList()
        .forEach(all::addAll);
    progress.accept(all.tracker.size() + " scenes with " + all.order.size() + " strokes");
    return all;
  }

  private void fit(
      Design design, List<Example> examples, int rows, int columns, int steps, Path folder) {
    Network network =
        new Trainer(design, rows, columns, seed)
            .train(examples, Math.max(1, (int) (effort * steps)), progress);
    Path file = folder.resolve(design.name() + ".net");
    try {
      Files.createDirectories(folder);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        network.write(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }
}
