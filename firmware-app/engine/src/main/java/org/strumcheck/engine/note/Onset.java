package org.strumcheck.engine.note;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.dsp.Analysis;

/**
 * Where something may have been played.
 *
 * @param position in samples
 * @param odds the log-odds that anything was
 * @param lateness the frames since the gesture tracker flagged the onset that those two speak of
 */
record Onset(long position, double odds, Played played, long lateness) {
  static final Onset NONE = new Onset(-Analysis.RATE, 0, Played.UNKNOWN);

  /** The frames after an onset that its click spoils. */
  static final int CLICK = 3;

  /** Frames. No ornament has begun yet. */
  private static final int SETTLED = 11;

  /** The tracker hears a later pluck itself. In frames. */
  private static final int LATEST_PLUCK = 9;

  /** 5 dB: more than a hammer-on adds. */
  private static final double PLUCK_RISE = 1.78;

  Onset(long position, double odds, Played played) {
    this(position, odds, played, 0);
  }

  /** A later leap in level, which the tracker missed or took for part of the same gesture. */
  Onset again(long frame) {
    return new Onset(frame * Contour.HOP, odds, played, lateness + frame - frame());
  }

  /** What the pitch network heard, if it was listening at this moment. */
  @Nullable Evidence pitches() {
    return lateness <= LATEST_PLUCK + CLICK ? played.pitches() : null;
  }

  boolean isFlagged() {
    return lateness == 0;
  }

  long frame() {
    return Contour.frameAt(position);
  }

  /** The frame up to which the pitch is this onset's, if the next is at position {@code limit}. */
  long settledBy(long limit) {
    return Math.max(frame() + CLICK + 1, Math.min(frame() + SETTLED, Contour.frameAt(limit) - 1));
  }

  /**
   * The tracker may flag the finger's landing or the pick's touch, and is then deaf to the pluck
   * that follows. So an onset moves on to a leap in level, if one comes soon after it.
   */
  Onset atThePluck(Contour contour, long limit) {
    long last = Math.min(frame() + LATEST_PLUCK, Contour.frameAt(limit) - CLICK);
    long pluck = contour.steepestRise(frame() - 1, last);
    boolean later = pluck - frame() >= CLICK && contour.rise(pluck) > PLUCK_RISE;
    return later && !played.stroke() ? new Onset(pluck * Contour.HOP, odds, played) : this;
  }
}
