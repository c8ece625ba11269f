package org.strumcheck.lab.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.strumcheck.engine.chord.Cost;
import org.strumcheck.engine.chord.JudgeCosts;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.train.TrainCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits the judge's costs to strokes that the networks never heard, and its confidence likewise. */
@Command(name = "fit-judge", description = "Fits the chord judge's costs on left-out recordings.")
public final class FitJudgeCommand implements Callable<Integer> {
  private static final List<Double> STEPS = List.of(1.0, 0.5);

  /** Of a mean score from 0 to 1. A smaller gain is as likely to be chance. */
  private static final double LEAST_GAIN = 0.001;

  private static final int BANDS = 5;

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--left-out",
      required = true,
      paramLabel = "DIR",
      description = "The folds' models, as for measure.")
  private Path folds = Path.of("");

  @Option(names = "--out", paramLabel = "FILE", description = "Where the costs go.")
  private Path out =
      Path.of(System.getProperty("strumcheck.root", "."))
          .resolve("firmware-app/engine/src/main/resources/org/strumcheck/engine/chord")
          .resolve(JudgeCosts.RESOURCE);

  @Override
  public Integer call() throws IOException {
    List<JudgeTrial> trials =
        MeasureCommand.leftOut(new Corpus(folder), folds, TrainCommand.progress()).parallelStream()
            .flatMap(subject -> JudgeTrials.of(subject).stream())
            .toList();
    List<String> parts = trials.stream().map(JudgeTrial::part).distinct().sorted().toList();
    Map<Boolean, List<JudgeTrial>> split =
        trials.stream()
            .collect(Collectors.partitioningBy(trial -> parts.indexOf(trial.part()) % 3 == 1));
    List<JudgeTrial> heldBack = Objects.requireNonNull(split.get(true));
    List<JudgeTrial> fitted = Objects.requireNonNull(split.get(false));
    JudgeCosts costs = new JudgeCosts(fit(fitted).costs(), certainty(fitted));
    System.out.println("Held back, before: " + scores(heldBack, JudgeCosts.SHIPPED));
    System.out.println("Held back, after:  " + scores(heldBack, costs));
    printReliability(heldBack, costs.certainty());
    boolean better = mean(heldBack, costs) > mean(heldBack, JudgeCosts.SHIPPED);
    Files.writeString(
        out,
        new JudgeCosts((better ? costs : JudgeCosts.SHIPPED).costs(), costs.certainty()).format());
    System.out.println((better ? "Wrote new costs to " : "Kept the costs in ") + out);
    return 0;
  }

  /** Moves one cost at a time, for as long as that helps. */
  private static JudgeCosts fit(List<JudgeTrial> trials) {
    JudgeCosts best = JudgeCosts.SHIPPED;
    double bestScore = mean(trials, best);
    for (double size : STEPS) {
      for (Cost cost : Cost.values()) {
        for (double step : List.of(size, -size)) {
          while (best.of(cost) + step >= 0) {
            JudgeCosts tried = best.with(cost, best.of(cost) + step);
            double score = mean(trials, tried);
            if (score < bestScore + LEAST_GAIN) {
              break;
            }
            best = tried;
            bestScore = score;
          }
        }
      }
    }
    return best;
  }

  private static Map<JudgeTrial.Kind, Double> scores(List<JudgeTrial> trials, JudgeCosts costs) {
    return trials.parallelStream()
        .collect(
            Collectors.groupingBy(
                JudgeTrial::kind,
                TreeMap::new,
                Collectors.averagingDouble(trial -> trial.score(costs))));
  }

  /** Every kind of trial counts alike, however many there are of it. */
  private static double mean(List<JudgeTrial> trials, JudgeCosts costs) {
    return scores(trials, costs).values().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  private static List<JudgeTrial> withKnownPitches(List<JudgeTrial> trials) {
    return trials.stream()
        .filter(trial -> trial.played() != null && trial.kind() != JudgeTrial.Kind.REAL_MISTAKE)
        .toList();
  }

  private static JudgeCosts.Certainty certainty(List<JudgeTrial> trials) {
    List<JudgeTrial> known = withKnownPitches(trials);
    MultivariateFunction loss =
        point ->
            known.stream()
                .mapToDouble(
                    trial -> {
                      double chance =
                          new JudgeCosts.Certainty(point[0], point[1])
                              .at(trial.pitches().plainest().leastMargin());
                      return -Math.log(trial.isHeardExactly() ? chance : 1 - chance);
                    })
                .sum();
    double[] best =
        new SimplexOptimizer(1e-6, 1e-6)
            .optimize(
                new MaxEval(1000),
                new ObjectiveFunction(loss),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {0, 1}),
                new NelderMeadSimplex(2, 0.3))
            .getPoint();
    return new JudgeCosts.Certainty(best[0], best[1]);
  }

  private static void printReliability(List<JudgeTrial> trials, JudgeCosts.Certainty certainty) {
    Figures figures = new Figures(miss -> {});
    for (JudgeTrial trial : withKnownPitches(trials)) {
      double said = certainty.at(trial.pitches().plainest().leastMargin());
      String band =
          "confidence from " + 100 / BANDS * Math.min(BANDS - 1, (int) (said * BANDS)) + "%: ";
      figures.share(band + "said", said);
      figures.share(band + "exactly right", trial.isHeardExactly() ? 1 : 0);
    }
    figures.lines().forEach(System.out::println);
  }
}
