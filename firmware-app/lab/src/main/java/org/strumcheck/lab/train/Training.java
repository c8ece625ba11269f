package org.strumcheck.lab.train;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.net.Models;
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
 * One training run. It goes in rounds, each of which brings fresh scenes.
 *
 * @param effort scales the number of scenes and steps; 1 is what ships
 * @param start models to go on from, or null to start from nothing, as does any one of them whose
 *     features have changed
 */
public record Training(
    long seed, double effort, @Nullable Models start, Consumer<String> progress) {
  private static final int ROUNDS = 20;

  /**
   * A round's scenes stay for this many. Heard over and over in one round, they would be learnt by
   * heart.
   */
  private static final int ROUNDS_KEPT = 8;

  private static final int ROUNDS_AHEAD = 3;
  private static final int BATCHES_A_ROUND = 10;
  private static final int SCENES_A_BATCH = 100;

  /** One network on its way. */
  private record Pupil(
      String name, Trainer trainer, int stepsARound, Function<Examples, List<Example>> own) {
    String takeRound(Examples fresh, Examples leftOut) {
      String line =
          name + " losses" + trainer.learn(own.apply(fresh), stepsARound, ROUNDS * stepsARound);
      return own.apply(leftOut).isEmpty()
          ? line
          : line + "; left out" + trainer.validate(own.apply(leftOut));
    }
  }

  /**
   * Learns the models from the allowed rows, and writes them into a folder. It validates on the
   * real strumming that is not allowed, but never on rows that are for measuring only.
   */
  public void run(Corpus corpus, Predicate<Row> allowed, Path folder) {
    Scenes scenes = new Scenes(corpus, allowed, seed);
    Examples leftOut = new Examples();
    Scenes.asPlayed(corpus, allowed.negate().and(Row::trainable))
        .forEach(scene -> leftOut.add(scene, new SeededRandom(seed)));
    List<Pupil> pupils =
        List.of(
            pupil(
                Designs.PITCHES,
                PitchFeatures.ROWS,
                PitchFeatures.COUNT,
                600,
                Models::pitches,
                e -> e.pitches),
            pupil(
                Designs.TRACKER,
                TrackerLabels.FRAMES,
                FrameFeatures.COUNT,
                450,
                Models::tracker,
                e -> e.tracker),
            pupil(
                Designs.ORDER,
                OrderFeatures.ROWS,
                OrderFeatures.COUNT,
                300,
                Models::order,
                e -> e.order));
    Deque<Examples> kept = new ArrayDeque<>();
    IntStream.range(0, ROUNDS_AHEAD).forEach(round -> kept.add(prepare(scenes, round)));
    for (int round = 0; round < ROUNDS; round++) {
      kept.add(prepare(scenes, ROUNDS_AHEAD + round));
      if (kept.size() > ROUNDS_KEPT) {
        kept.remove();
      }
      Examples fresh = new Examples();
      kept.forEach(fresh::addAll);
      String share = 100 * (round + 1) / ROUNDS + "% ";
      pupils.parallelStream()
          .map(pupil -> pupil.takeRound(fresh, leftOut))
          .toList()
          .forEach(line -> progress.accept(share + line));
    }
    pupils.forEach(pupil -> write(pupil.trainer.learnt(), folder.resolve(pupil.name + ".net")));
  }

  private Pupil pupil(
      Design design,
      int rows,
      int columns,
      int stepsARound,
      Function<Models, Network> network,
      Function<Examples, List<Example>> own) {
    Trainer trainer = new Trainer(design, rows, columns, seed);
    if (start != null && network.apply(start).features() == design.features()) {
      trainer.startFrom(network.apply(start));
    }
    return new Pupil(design.name(), trainer, scaled(stepsARound), own);
  }

  private int scaled(int count) {
    return Math.max(1, (int) (effort * count));
  }

  private Examples prepare(Scenes scenes, int round) {
    Examples all = new Examples();
    IntStream.range(round * BATCHES_A_ROUND, (round + 1) * BATCHES_A_ROUND)
        .parallel()
        .mapToObj(
            batch -> {
              SeededRandom random = new SeededRandom(seed * 1_000_003 + batch + 1);
              Examples examples = new Examples();
              for (int i = 0; i < scaled(SCENES_A_BATCH); i++) {
                examples.add(scenes.next(random), random);
              }
              return examples;
            })
        .toList()
        .forEach(all::addAll);
    return all;
  }

  private static void write(Network network, Path file) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        network.write(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }
}
