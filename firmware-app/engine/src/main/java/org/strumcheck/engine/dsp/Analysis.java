package org.strumcheck.engine.dsp;

/** The one sample rate at which everything is analysed, whatever the input's rate. */
public final class Analysis {
  /** The lowest supported input rate, so that every input gives the analyses the same band. */
  public static final int RATE = 16_000;

  private Analysis() {}

  public static int samples(double seconds) {
    return (int) Math.round(seconds * RATE);
  }

  public static double seconds(long samples) {
    return (double) samples / RATE;
  }
}
