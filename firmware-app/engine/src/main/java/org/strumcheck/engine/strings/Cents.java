package org.strumcheck.engine.strings;

/** Between ratios of frequency and hundredths of a semitone. */
final class Cents {
  private Cents() {}

  static double of(double ratio) {
    return 1200 * Math.log(ratio) / Math.log(2);
  }

  static double ratio(double cents) {
    return Math.pow(2, cents / 1200);
  }
}
