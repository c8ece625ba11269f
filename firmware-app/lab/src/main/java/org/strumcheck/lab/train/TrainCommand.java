package org.strumcheck.lab.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.learn.Matrices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes the models that ship. */
@Command(
    name = "train",
    description = "Trains the listener's three networks on a corpus.",
    showDefaultValues = true)
public final class TrainCommand implements Runnable {
  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path corpus = Path.of("");

  @Option(names = "--seed", description = "The same seed gives the same models on one machine.")
  private long seed = 1;

  @Option(names = "--effort", description = "Scales the work; try 0.1 for a first look.")
  private double effort = 1;

  @Option(names = "--from", paramLabel = "DIR", description = "Models to go on from.")
  private @Nullable Path from;

  @Option(
      names = "--leave-out",
      paramLabel = "SOURCE",
      description = "A source of takes to validate on after every round, and not learn from.")
  private List<String> leftOut = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where the models go.")
  private Path out =
      Path.of(System.getProperty("strumcheck.root", "."))
          .resolve("firmware-app/engine/src/main/resources/org/strumcheck/engine/net");

  @Override
  public void run() {
    Corpus recordings = new Corpus(corpus);
    Models start = from == null ? null : Models.in(from);
    new Training(seed, effort, start, progress())
        .run(recordings, row -> !leftOut.contains(row.text("source")), out);
    System.out.println("Wrote the models to " + out);
  }

  /** Prints lines on standard error, each with the time since this call. */
  public static Consumer<String> progress() {
    if (!Matrices.areNative()) {
      System.err.println(
          "No BLAS library found: installing libopenblas0 makes this 8 times faster");
    }
    long began = System.nanoTime();
    return line -> {
      long seconds = (System.nanoTime() - began) / 1_000_000_000;
      System.err.printf(Locale.ROOT, "%3d:%02d %s%n", seconds / 60, seconds % 60, line);
    };
  }
}
