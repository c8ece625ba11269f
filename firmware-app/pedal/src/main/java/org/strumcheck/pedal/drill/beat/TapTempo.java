package org.strumcheck.pedal.drill.beat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A tempo from the last few taps. */
public final class TapTempo {
  public static final int SLOWEST = 30;
  public static final int FASTEST = 240;

  /** Enough to average out a foot, and few enough to follow a change of mind. */
  private static final int MOST_TAPS = 5;

  /** A gap that differs by more than this share starts a new count. */
  private static final double STEADY = 0.35;

  private final List<Double> taps = new ArrayList<>();

  /** Beats a minute; empty at the first tap of a count. */
  public OptionalInt tap(double at) {
    if (!taps.isEmpty()) {
      double gap = at - taps.get(taps.size() - 1);
      if (gap > 60.0 / SLOWEST || gap < (1 - STEADY) * 60 / FASTEST) {
        taps.clear();
      } else if (taps.size() > 1 && Math.abs(gap / meanGap() - 1) > STEADY) {
        taps.subList(0, taps.size() - 1).clear();
      }
    }
    taps.add(at);
    if (taps.size() > MOST_TAPS) {
      taps.remove(0);
    }
    return taps.size() < 2 ? OptionalInt.empty() : OptionalInt.of((int) Math.round(60 / meanGap()));
  }

  private double meanGap() {
    return (taps.get(taps.size() - 1) - taps.get(0)) / (taps.size() - 1);
  }
}
