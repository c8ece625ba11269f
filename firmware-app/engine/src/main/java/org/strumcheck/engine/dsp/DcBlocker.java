package org.strumcheck.engine.dsp;

/** Takes out a converter's offset: a one-pole high-pass far below the lowest string of a bass. */
public final class DcBlocker {
  private static final double CORNER_HERTZ = 10;
  private static final double LEAK = 2 * Math.PI * CORNER_HERTZ / Analysis.RATE;

  /** Smaller values become zero, before they can decay into the very slow denormal numbers. */
  private static final double INAUDIBLE = 1e-10;

  private double offset;

  public float next(float sample) {
    double centred = sample - offset;
    if (Math.abs(centred) < INAUDIBLE) {
      return 0;
    }
    offset += LEAK * centred;
    return (float) centred;
  }
}
