package org.strumcheck.engine.teach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.strumcheck.engine.event.Direction;

/**
 * Labels strokes that were played down, up, down, up. Counting alone would turn every label over
 * after one missed stroke or stray sound. So the count may slip where the rhythm breaks, if the
 * networks' odds on the strokes that follow bear that out: the cheapest path, by Viterbi's method.
 */
public final class Alternation {
  /** Costs, in units of one stroke that plainly sounds the other way. */
  private static final double SLIP_AT_A_BREAK = 2;

  private static final double SLIP_IN_RHYTHM = 8;

  /** A gap this many times longer or shorter than usual is a break. */
  private static final double BREAK = 1.4;

  private Alternation() {}

  /** A direction for each stroke; unsure for the one before a slip, which may be the stray. */
  public static List<Direction> label(double[] times, double[] downOdds) {
    if (times.length < 2) {
      return Collections.nCopies(times.length, Direction.DOWN);
    }
    double[] slips = slipCosts(times);
    double middle = StatUtils.percentile(downOdds, 50);
    double spread = Math.max(1, Math.sqrt(StatUtils.variance(downOdds)));
    // A path is either in step with the count, where even strokes go down, or out of step.
    double inStep = 0;
    double outOfStep = Double.POSITIVE_INFINITY;
    boolean[] slippedIn = new boolean[times.length];
    boolean[] slippedOut = new boolean[times.length];
    for (int i = 0; i < times.length; i++) {
      double downward = Math.tanh((downOdds[i] - middle) / spread);
      double agreement = i % 2 == 0 ? downward : -downward;
      slippedIn[i] = outOfStep + slips[i] < inStep;
      slippedOut[i] = inStep + slips[i] < outOfStep;
      double nextInStep = Math.min(inStep, outOfStep + slips[i]) - agreement / 2;
      outOfStep = Math.min(outOfStep, inStep + slips[i]) + agreement / 2;
      inStep = nextInStep;
    }
    List<Direction> labels = new ArrayList<>();
    boolean counted = inStep <= outOfStep;
    boolean slipped = false;
    for (int i = times.length - 1; i >= 0; i--) {
      Direction direction = counted == (i % 2 == 0) ? Direction.DOWN : Direction.UP;
      labels.add(slipped ? Direction.UNSURE : direction);
      slipped = counted ? slippedIn[i] : slippedOut[i];
      counted ^= slipped;
    }
    Collections.reverse(labels);
    return labels;
  }

  /** The start counts as a break, since the first stroke may have been missed. */
  private static double[] slipCosts(double[] times) {
    double[] gaps =
        IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    double usual = StatUtils.percentile(gaps, 50);
    return IntStream.range(0, times.length)
        .mapToObj(i -> i == 0 || gaps[i - 1] > BREAK * usual || gaps[i - 1] < usual / BREAK)
        .mapToDouble(broken -> broken ? SLIP_AT_A_BREAK : SLIP_IN_RHYTHM)
        .toArray();
  }
}
