package org.strumcheck.engine.dsp;

/** The textbook parabola through a peak and its two neighbours. */
public final class Peaks {
  private Peaks() {}

  public static boolean isPeak(float[] values, int at) {
    return values[at] > values[at - 1] && values[at] >= values[at + 1];
  }

  /** How far the vertex lies to the right of the middle point: within a half for a true peak. */
  public static double offset(double left, double middle, double right) {
    double curvature = left - 2 * middle + right;
    return curvature == 0 ? 0 : 0.5 * (left - right) / curvature;
  }

  /** The fractional bin of a peak in a power spectrum. */
  public static double bin(float[] power, int at) {
    double offset =
        offset(Levels.of(power[at - 1]), Levels.of(power[at]), Levels.of(power[at + 1]));
    return at + Math.max(-0.5, Math.min(0.5, offset));
  }
}
