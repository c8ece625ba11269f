package org.strumcheck.engine.dsp;

/** Analysis windows, in their periodic form. */
public final class Windows {
  private Windows() {}

  public static float[] hann(int length) {
    return raisedCosine(length, 0.5);
  }

  public static float[] hamming(int length) {
    return raisedCosine(length, 0.54);
  }

  private static float[] raisedCosine(int length, double pedestal) {
    float[] window = new float[length];
    for (int i = 0; i < length; i++) {
      window[i] = (float) (pedestal - (1 - pedestal) * Math.cos(2 * Math.PI * i / length));
    }
    return window;
  }
}
