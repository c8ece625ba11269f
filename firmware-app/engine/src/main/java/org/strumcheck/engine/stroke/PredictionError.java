package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.Fft;

/**
 * What each bin holds that the last two frames did not predict. A ringing string turns its phase at
 * a steady rate, so striking it again shows here even when it gets no louder.
 */
final class PredictionError {
  private final float[] real;
  private final float[] imaginary;
  private final float[] lastReal;
  private final float[] lastImaginary;
  private final float[] expectedReal;
  private final float[] expectedImaginary;
  private final float[] turnReal;
  private final float[] turnImaginary;
  private final float[] toUnit;
  private final float[] power;

  PredictionError(int bins) {
    real = new float[bins];
    imaginary = new float[bins];
    lastReal = new float[bins];
    lastImaginary = new float[bins];
    expectedReal = new float[bins];
    expectedImaginary = new float[bins];
    turnReal = new float[bins];
    turnImaginary = new float[bins];
    toUnit = new float[bins];
    power = new float[bins];
  }

  /** The power of each bin's error. Valid from the third of some evenly spaced frames. */
  float[] next(Fft frame) {
    for (int bin = 0; bin < power.length; bin++) {
      real[bin] = frame.real(bin);
      imaginary[bin] = frame.imaginary(bin);
    }
    // The JIT uses the vector unit only for loops as short as these.
    for (int bin = 0; bin < power.length; bin++) {
      float errorReal = real[bin] - expectedReal[bin];
      float errorImaginary = imaginary[bin] - expectedImaginary[bin];
      power[bin] = errorReal * errorReal + errorImaginary * errorImaginary;
    }
    for (int bin = 0; bin < power.length; bin++) {
      turnReal[bin] = real[bin] * lastReal[bin] + imaginary[bin] * lastImaginary[bin];
    }
    for (int bin = 0; bin < power.length; bin++) {
      turnImaginary[bin] = imaginary[bin] * lastReal[bin] - real[bin] * lastImaginary[bin];
    }
    for (int bin = 0; bin < power.length; bin++) {
      float squared = turnReal[bin] * turnReal[bin] + turnImaginary[bin] * turnImaginary[bin];
      toUnit[bin] = 1 / (float) Math.sqrt(squared + 1e-30f);
    }
    for (int bin = 0; bin < power.length; bin++) {
      expectedReal[bin] =
          toUnit[bin] * (real[bin] * turnReal[bin] - imaginary[bin] * turnImaginary[bin]);
    }
    for (int bin = 0; bin < power.length; bin++) {
      expectedImaginary[bin] =
          toUnit[bin] * (real[bin] * turnImaginary[bin] + imaginary[bin] * turnReal[bin]);
    }
    System.arraycopy(real, 0, lastReal, 0, power.length);
    System.arraycopy(imaginary, 0, lastImaginary, 0, power.length);
    return power;
  }
}
