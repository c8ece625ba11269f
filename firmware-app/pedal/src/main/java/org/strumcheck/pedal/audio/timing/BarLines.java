package org.strumcheck.pedal.audio.timing;

/**
 * A steady count of bars, in the stream's seconds.
 *
 * @param origin the start of bar 0
 * @param lead how long before each bar's end its mode so far is wanted
 */
public record BarLines(double seconds, double origin, double lead) {
  /** Far less than a sample: a time on a bar line stays there despite rounding. */
  private static final double INSTANT = 1e-6;

  public int barAt(double time) {
    return (int) Math.floor((time + INSTANT - origin) / seconds);
  }

  public double startOf(int bar) {
    return origin + bar * seconds;
  }
}
