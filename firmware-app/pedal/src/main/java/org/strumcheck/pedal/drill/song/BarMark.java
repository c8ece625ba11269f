package org.strumcheck.pedal.drill.song;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;

/**
 * How one bar went in time.
 *
 * @param chord the worst verdict on its chords; one that was not played is wrong
 * @param timing null if there was nothing to time
 * @param direction whether the hand kept to the pattern; null with no pattern, or if unsure
 */
public record BarMark(Verdict chord, @Nullable Timing timing, @Nullable Boolean direction) {
  static final BarMark UNSURE = new BarMark(Verdict.UNSURE, null, null);

  /** Where a bar's strokes lay against the beat. */
  public enum Timing {
    GOOD,
    EARLY,
    LATE,
    /** Scattered, or not the pattern's strokes. */
    UNEVEN,
    /** Nothing was played. */
    MISSED
  }
}
