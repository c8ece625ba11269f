package org.strumcheck.engine.stroke;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The pace of a sweep, from the moments at which its notes started, lowest note first. */
public final class SweepTiming {
  /** Onsets are good to a few milliseconds, so shorter gaps cannot be compared with each other. */
  private static final double LEAST_COMPARABLE_GAP = 0.01;

  /** Notes closer than this were struck together. */
  private static final double LEAST_GAP = 0.001;

  /** The log-odds that a perfectly ordered slow sweep is worth. */
  private static final double ORDERED_ODDS = 8;

  private final List<Double> onsets;
  private final double span;
  private final SimpleRegression line = new SimpleRegression();

  /**
   * Times are in seconds.
   *
   * @param span from the first string to the last, as the tracker heard it
   */
  public SweepTiming(List<Double> onsets, double span) {
    this.onsets = List.copyOf(onsets);
    this.span = span;
    for (int i = 0; i < onsets.size(); i++) {
      line.addData(i, onsets.get(i));
    }
  }

  public @Nullable Double notesPerSecond() {
    return gap() >= LEAST_GAP ? 1 / gap() : null;
  }

  /** One less the gaps' mean distance from their mean, relative to it. */
  public @Nullable Double evenness() {
    if (onsets.size() < 3 || gap() < LEAST_COMPARABLE_GAP) {
      return null;
    }
    double distance = 0;
    for (int i = 1; i < onsets.size(); i++) {
      distance += Math.abs(onsets.get(i) - onsets.get(i - 1) - line.getSlope());
    }
    return Math.max(0, 1 - distance / (onsets.size() - 1) / gap());
  }

  /** What the order of the notes adds to the log-odds of a down stroke. */
  public double downOdds() {
    return gap() < LEAST_GAP
        ? 0
        : ORDERED_ODDS * line.getR() * Math.min(1, gap() / LEAST_COMPARABLE_GAP);
  }

  /** The two networks err independently, so the mean of their spans beats either. */
  private double gap() {
    if (onsets.size() < 2) {
      return 0;
    }
    return (Collections.max(onsets) - Collections.min(onsets) + span) / 2 / (onsets.size() - 1);
  }
}
