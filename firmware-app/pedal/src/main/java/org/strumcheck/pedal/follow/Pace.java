package org.strumcheck.pedal.follow;

import java.util.ArrayDeque;
import java.util.Deque;

/** How a stroke is timed against those before it. */
final class Pace {
  /** Eighth notes at 45 beats a minute. Slower strums are placed one by one. */
  private static final double IN_RHYTHM_SECONDS = 0.67;

  private static final double SHORTEST_PAUSE_SECONDS = 2;

  /** A beginner rests after every chord, so a pause has to be long for this player. */
  private static final double PAUSE_OVER_LONGEST_GAP = 1.5;

  private static final int GAPS_KEPT = 8;

  private final Deque<Double> gaps = new ArrayDeque<>();
  private double lastTime = Double.NaN;
  private boolean inRhythm;
  private boolean afterPause;

  void struck(double time) {
    // Not a number at first, and negative when a new input starts its own clock.
    double gap = time - lastTime;
    lastTime = time;
    inRhythm = gap > 0 && gap < IN_RHYTHM_SECONDS;
    afterPause =
        gap > SHORTEST_PAUSE_SECONDS
            && gaps.stream().allMatch(earlier -> gap > PAUSE_OVER_LONGEST_GAP * earlier);
    if (gap > 0 && (!afterPause || gaps.size() < GAPS_KEPT / 2)) {
      gaps.addLast(gap);
    }
    if (gaps.size() > GAPS_KEPT) {
      gaps.removeFirst();
    }
  }

  double time() {
    return lastTime;
  }

  boolean inRhythm() {
    return inRhythm;
  }

  boolean afterPause() {
    return afterPause;
  }
}
