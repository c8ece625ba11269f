package org.strumcheck.engine.paper;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * The old+new heuristic (Barbancho and others, section 2.1): what a window holds beyond a decayed
 * copy of the one before must be a new note.
 */
final class ChangeFunction {
  /** Equation 2 ignores smaller rises of the error. */
  private static final double LEAST_RISE = 0.5;

  /** The factor that best turns the old spectrum into the new one, and the error that remains. */
  record Decay(double alpha, double epsilon) {}

  private ChangeFunction() {}

  /** Equations 2 to 4: a value for each window, which peaks where a note enters. */
  static double[] of(Spectrogram spectrogram) {
    int windows = spectrogram.windows();
    double[] epsilonRise = new double[windows];
    double[] alphaChange = new double[windows];
    double[] old = spectrogram.decibels(0);
    Decay before = null;
    for (int m = 1; m < windows; m++) {
      double[] current = spectrogram.decibels(m);
      Decay decay = fitDecay(old, current);
      if (before != null) {
        double rise = decay.epsilon() - before.epsilon();
        epsilonRise[m] = rise > LEAST_RISE ? rise : 0;
        alphaChange[m] = decay.alpha() - before.alpha();
      }
      old = current;
      before = decay;
    }
    double scale = max(epsilonRise) * max(alphaChange);
    double[] change = new double[windows];
    Arrays.setAll(change, m -> scale == 0 ? 0 : epsilonRise[m] * Math.abs(alphaChange[m]) / scale);
    return change;
  }

  /**
   * Equation 1. The paper searches by Nelder-Mead, but the sum of |new - alpha old| is least
   * exactly at the median of the ratios new / old, weighted by |old|.
   */
  static Decay fitDecay(double[] old, double[] current) {
    double[] ratios = new double[old.length];
    Arrays.setAll(ratios, k -> old[k] == 0 ? 0 : current[k] / old[k]);
    double alpha = weightedMedian(ratios, Arrays.stream(old).map(Math::abs).toArray());
    return new Decay(alpha, MathArrays.distance1(current, MathArrays.scale(alpha, old)));
  }

  private static double weightedMedian(double[] values, double[] weights) {
    MathArrays.sortInPlace(values, weights);
    double remaining = Arrays.stream(weights).sum() / 2;
    int median = 0;
    while (median < values.length - 1 && weights[median] < remaining) {
      remaining -= weights[median++];
    }
    return values[median];
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}
