package org.strumcheck.engine.teach;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.strumcheck.engine.teach.RidgeLogistic.Example;

/**
 * Fits a {@link HandCorrection}. The strokes that decide whether it is kept have no part in the fit
 * that they test, nor in the choice of its ridge.
 */
public final class HandFit {
  private static final int LEAST_EACH_WAY = 8;
  private static final int ROUNDS = 4;
  private static final int ROUNDS_FOR_RIDGE = 3;

  /** To choose from, for the envelopes. The stiffest does little but move the boundary. */
  private static final List<Double> RIDGES = List.of(0.4, 2.0, 10.0);

  /** The boundary may move by 2 in log-odds, or so, and the networks' say change by a third. */
  private static final double CONSTANT_RIDGE = 0.25;

  private static final double ODDS_RIDGE = 9;

  /** Strokes that all go one way are half right however they are labelled, give or take luck. */
  private static final double LEAST_SHARE_RIGHT = 0.75;

  /** One more stroke right is as often luck as learning. */
  private static final int LEAST_GAIN = 2;

  /** A stroke whose direction is known. */
  public record Labelled(DirectionClues clues, boolean down) {
    double odds(HandCorrection hand) {
      return down ? hand.downOdds(clues) : -hand.downOdds(clues);
    }
  }

  private HandFit() {}

  /** The strokes come in the order played, so that whole chords are held back. */
  public static Learnt<HandCorrection> learn(List<Labelled> strokes) {
    long downs = strokes.stream().filter(Labelled::down).count();
    if (Math.min(downs, strokes.size() - downs) < LEAST_EACH_WAY) {
      return new Learnt<>(HandCorrection.NONE, Trial.TOO_FEW);
    }
    int before = right(strokes, HandCorrection.NONE);
    int after =
        HeldBack.inTurn(strokes, ROUNDS).stream()
            .mapToInt(round -> right(round.tested(), bestFit(round.taught())))
            .sum();
    Trial.Result result =
        Math.max(before, after) < LEAST_SHARE_RIGHT * strokes.size()
            ? Trial.Result.ALIKE
            : after >= before + LEAST_GAIN ? Trial.Result.BETTER : Trial.Result.NO_BETTER;
    Trial trial = new Trial(result, strokes.size(), before, after);
    return new Learnt<>(trial.helped() ? bestFit(strokes) : HandCorrection.NONE, trial);
  }

  private static int right(List<Labelled> strokes, HandCorrection hand) {
    return (int) strokes.stream().filter(stroke -> stroke.odds(hand) > 0).count();
  }

  private static HandCorrection bestFit(List<Labelled> strokes) {
    double best =
        RIDGES.stream()
            .map(ridge -> Map.entry(ridge, heldBackLoss(strokes, ridge)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return fit(strokes, best);
  }

  private static double heldBackLoss(List<Labelled> strokes, double ridge) {
    double loss = 0;
    for (HeldBack<Labelled> round : HeldBack.inTurn(strokes, ROUNDS_FOR_RIDGE)) {
      HandCorrection hand = fit(round.taught(), ridge);
      loss += round.tested().stream().mapToDouble(s -> Math.log1p(Math.exp(-s.odds(hand)))).sum();
    }
    return loss;
  }

  /** The envelopes are centred for the fit, so that the guitar's own timbre costs no ridge. */
  private static HandCorrection fit(List<Labelled> strokes, double ridge) {
    RealVector centre = new ArrayRealVector(HandCorrection.COUNT);
    strokes.forEach(
        s -> centre.combineToSelf(1, 1.0 / strokes.size(), HandCorrection.features(s.clues)));
    centre.setEntry(HandCorrection.CONSTANT, 0);
    centre.setEntry(HandCorrection.ODDS, 0);
    RealVector ridges = new ArrayRealVector(HandCorrection.COUNT, ridge);
    ridges.setEntry(HandCorrection.CONSTANT, CONSTANT_RIDGE);
    ridges.setEntry(HandCorrection.ODDS, ODDS_RIDGE);
    List<Example> examples =
        strokes.stream()
            .map(
                s ->
                    new Example(
                        s.clues.downOdds(),
                        HandCorrection.features(s.clues).subtract(centre),
                        s.down))
            .toList();
    RealVector weights = RidgeLogistic.fit(examples, ridges);
    weights.addToEntry(HandCorrection.CONSTANT, -weights.dotProduct(centre));
    return new HandCorrection(Weights.of(weights));
  }
}
