package org.strumcheck.engine.paper;

/** Two ways to take a guitar's own colour out of its spectrum (Mazhar, section 3.3). */
public sealed interface Whitening {

  /** Whitens a frame before its DFT. */
  default float[] inTime(float[] frame) {
    return frame;
  }

  /** Whitens a magnitude of the DFT. */
  default double inFrequency(double magnitude) {
    return magnitude;
  }

  /** Section 3.3.1: keep only what a linear predictor of this order cannot foresee. */
  record Lpc(int order) implements Whitening {
    public Lpc {
      if (order < 1) {
        throw new IllegalArgumentException("The LPC order must be at least 1, not " + order);
      }
    }

    @Override
    public float[] inTime(float[] frame) {
      double[] autocorrelation = LinearPrediction.autocorrelation(frame, order);
      return LinearPrediction.inverseFilter(
          frame, LinearPrediction.levinsonDurbin(autocorrelation));
    }
  }

  /** Section 3.3.2, equation 3.15: divide each bin by its magnitude to the power beta. */
  record Phat(double beta) implements Whitening {
    public Phat {
      if (!(beta >= 0 && beta <= 1)) {
        throw new IllegalArgumentException("Beta must be from 0 to 1, not " + beta);
      }
    }

    @Override
    public double inFrequency(double magnitude) {
      return Math.pow(magnitude, 1 - beta);
    }
  }
}
