package org.strumcheck.engine.paper;

/** Linear prediction by the autocorrelation method (Mazhar, section 3.3.1). */
final class LinearPrediction {
  /** An error this far under the signal is rounding, and further orders would fit only that. */
  private static final double NEGLIGIBLE_ERROR = 1e-10;

  private LinearPrediction() {}

  /** Lags 0 to {@code order}. */
  static double[] autocorrelation(float[] frame, int order) {
    double[] r = new double[order + 1];
    for (int lag = 0; lag <= order; lag++) {
      for (int n = lag; n < frame.length; n++) {
        r[lag] += (double) frame[n] * frame[n - lag];
      }
    }
    return r;
  }

  /** The coefficients of equation 3.5: element k weighs the sample k steps back; 0 is unused. */
  static double[] levinsonDurbin(double[] r) {
    double[] a = new double[r.length];
    double error = r[0];
    for (int order = 1; order < r.length && error > NEGLIGIBLE_ERROR * r[0]; order++) {
      double unexplained = r[order];
      for (int k = 1; k < order; k++) {
        unexplained -= a[k] * r[order - k];
      }
      double reflection = unexplained / error;
      double[] lower = a.clone();
      for (int k = 1; k < order; k++) {
        a[k] -= reflection * lower[order - k];
      }
      a[order] = reflection;
      error *= 1 - reflection * reflection;
    }
    return a;
  }

  /** The prediction error of equation 3.6. */
  static float[] inverseFilter(float[] frame, double[] a) {
    float[] error = new float[frame.length];
    for (int n = 0; n < frame.length; n++) {
      double predicted = 0;
      for (int k = 1; k < a.length && k <= n; k++) {
        predicted += a[k] * frame[n - k];
      }
      error[n] = (float) (frame[n] - predicted);
    }
    return error;
  }
}
