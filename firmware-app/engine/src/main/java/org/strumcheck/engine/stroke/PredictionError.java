package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.Fft;

/**
 * What each bin holds that the last two frames did not predict. A ringing string turns its phase at
 * a steady rate, so striking it again shows here even when it gets no louder.
 */
final class PredictionError {
  private final float[] lastReal;
  private final float[] lastImaginary;
  private final float[] expectedReal;
  private final float[] expectedImaginary;
  private final float[] power;

  PredictionError(int bins) {
    lastReal = new float[bins];
    lastImaginary = new float[bins];
    expectedReal = new float[bins];
    expectedImaginary = new float[bins];
    power = new float[bins];
  }

  /** The power of each bin's error. Valid from the third of some evenly spaced frames. */
  float[] next(Fft frame) {
    for (int bin = 0; bin < power.length; bin++) {
      float real = frame.real(bin);
      float imaginary = frame.imaginary(bin);
      float errorReal = real - expectedReal[bin];
      float errorImaginary = imaginary - expectedImaginary[bin];
      power[bin] = errorReal * errorReal + errorImaginary * errorImaginary;

      float turnReal = real * lastReal[bin] + imaginary * lastImaginary[bin];
      float turnImaginary = imaginary * lastReal[bin] - real * lastImaginary[bin];
      float toUnit =
          1 / (float) Math.sqrt(turnReal * turnReal + turnImaginary * turnImaginary + 1e-30f);
      expectedReal[bin] = toUnit * (real * turnReal - imaginary * turnImaginary);
      expectedImaginary[bin] = toUnit * (real * turnImaginary + imaginary * turnReal);
      lastReal[bin] = real;
      lastImaginary[bin] = imaginary;
    }
    return power;
  }
}
