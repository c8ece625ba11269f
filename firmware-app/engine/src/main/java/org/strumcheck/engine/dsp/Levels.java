package org.strumcheck.engine.dsp;

/** Levels for the networks' inputs, in units of 20 dB, which keeps them within a few of zero. */
public final class Levels {
  /** Far below any converter's noise; keeps digital silence finite. */
  private static final float LEAST_POWER = 1e-12f;

  private static final float UNITS_PER_DOUBLING = (float) (Math.log10(2) / 2);

  private Levels() {}

  /** The level of a power, within 0.02 dB: a parabola through the float's mantissa. */
  public static float of(float power) {
    int bits = Float.floatToRawIntBits(power + LEAST_POWER);
    float mantissa = (bits & 0x7fffff) * (1f / 0x800000);
    float doublings = (bits >> 23) - 127 + mantissa + 0.3466f * mantissa * (1 - mantissa);
    return UNITS_PER_DOUBLING * doublings;
  }

  public static float clamp(float value, float least, float most) {
    return value < least ? least : value > most ? most : value;
  }
}
