package org.strumcheck.lab.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.train.TrainCommand;
import org.strumcheck.lab.train.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the figures of docs/accuracy.md. */
@Command(name = "measure", description = "Measures the listener on a corpus.")
public final class MeasureCommand implements Runnable {
  /** Less training saves time, and makes the figures cautious. */
  private static final double FOLD_EFFORT = 0.3;

  @Parameters(index = "0", paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "SUITE",
      description = "Any of ${COMPLETION-CANDIDATES}; all if none is given.")
  private List<Suite> suites = new ArrayList<>();

  @Option(
      names = "--left-out",
      paramLabel = "DIR",
      description =
          "Measure each guitar and take with models that never heard it, not the shipped ones."
              + " They are trained into DIR unless they are there.")
  private @Nullable Path folds;

  @Option(names = "--misses", description = "Describe every miss on standard error.")
  private boolean misses;

  @Override
  public void run() {
    Corpus corpus = new Corpus(folder);
    Consumer<String> progress = TrainCommand.progress();
    List<Subject> subjects =
        folds == null
            ? List.of(new Subject(Models.shipped(), corpus, row -> true, "shipped"))
            : leftOut(corpus, folds, progress);
    Figures figures = new Figures(misses ? System.err::println : miss -> {});
    for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
      progress.accept("measuring " + suite);
      subjects.parallelStream().forEach(subject -> suite.measure(subject, figures));
    }
    figures.lines().forEach(System.out::println);
  }

  /** The folds' models, which are trained first if the folder lacks them. */
  public static List<Subject> leftOut(Corpus corpus, Path folder, Consumer<String> progress) {
    List<Subject> subjects = new ArrayList<>();
    for (Fold fold : Fold.of(corpus)) {
      if (!fold.isTrainedIn(folder)) {
        new Training(1, FOLD_EFFORT, null, line -> progress.accept(fold.name() + " " + line))
            .run(corpus, fold.leavesOut().negate(), folder.resolve(fold.name()));
      }
      subjects.add(fold.subject(corpus, folder));
    }
    return subjects;
  }
}
