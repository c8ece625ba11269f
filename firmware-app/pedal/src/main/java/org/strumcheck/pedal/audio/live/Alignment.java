package org.strumcheck.pedal.audio.live;

/**
 * Which input sample goes with an output frame. One interface has one clock, so the offset is found
 * once and then held to the sample. It moves only after a dropout, or when a sound server joins two
 * devices whose clocks have crept apart.
 */
final class Alignment {
  /**
   * A line tells its position in steps, so it is seen truly only now and then: at the least offset.
   */
  private static final double WINDOW_SECONDS = 0.4;

  /** Above the error of that measurement, and below what a player can feel. */
  private static final double TOLERANCE_SECONDS = 0.004;

  /** A busy computer spoils a window or two; a real shift spoils them all. */
  private static final int WINDOWS_TO_MOVE = 5;

  /** A line's first windows are taken as they come, since it may be slow to start. */
  private static final int WINDOWS_TO_SETTLE = 2;

  private final long window;
  private final long tolerance;
  private long offset;
  private long least = Long.MAX_VALUE;
  private long windowEnd;
  private int windows;
  private int astray;

  Alignment(int sampleRate) {
    window = Math.round(WINDOW_SECONDS * sampleRate);
    tolerance = Math.round(TOLERANCE_SECONDS * sampleRate);
  }

  /** Starts afresh from one observation, when the line is new or has run dry. */
  void restart(long input, long played) {
    offset = input - played;
    least = Long.MAX_VALUE;
    windowEnd = input + window;
    windows = 0;
    astray = 0;
  }

  /** Takes the input's position and the number of frames played, at one moment. */
  void observe(long input, long played) {
    least = Math.min(least, input - played);
    if (input < windowEnd) {
      return;
    }
    astray = Math.abs(least - offset) > tolerance ? astray + 1 : 0;
    if (windows < WINDOWS_TO_SETTLE || astray >= WINDOWS_TO_MOVE) {
      offset = least;
      astray = 0;
    }
    windows++;
    least = Long.MAX_VALUE;
    windowEnd = input + window;
  }

  long inputAt(long frame) {
    return frame + offset;
  }
}
