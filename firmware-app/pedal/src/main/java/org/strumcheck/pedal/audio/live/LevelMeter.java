package org.strumcheck.pedal.audio.live;

/** A peak meter with "no signal" and "clipping" lamps. Time is counted in samples. */
final class LevelMeter {
  /** Slow enough to read on a page that refreshes a few times a second. */
  private static final double FALL_DB_PER_SECOND = 30;

  /** Above an interface's own noise, and below a softly played string at low gain. */
  private static final double SIGNAL_DB = -66;

  /** An interface may thump as it starts, and that is no guitar. */
  private static final double THUMP_SECONDS = 0.25;

  /** Time to play something after plugging in. */
  private static final double NO_SIGNAL_SECONDS = 3;

  /** Converters flatten a little short of full scale. One sample there is only a high peak. */
  private static final float FULL_SCALE = 0.99f;

  private static final int CLIPPED_RUN = 3;
  private static final double CLIPPING_HOLD_SECONDS = 1.5;

  private final int sampleRate;
  private double levelDb = InputStatus.SILENCE_DB;
  private double secondsOpen;
  private boolean heard;
  private double secondsSinceClipping = Double.POSITIVE_INFINITY;
  private int run;

  LevelMeter(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  void measure(float[] block, int count) {
    double seconds = (double) count / sampleRate;
    secondsSinceClipping += seconds;
    float low = block[0];
    float high = block[0];
    for (int i = 0; i < count; i++) {
      low = Math.min(low, block[i]);
      high = Math.max(high, block[i]);
      run = Math.abs(block[i]) >= FULL_SCALE ? run + 1 : 0;
      if (run >= CLIPPED_RUN) {
        secondsSinceClipping = 0;
      }
    }
    // The swing rather than the peak, so that a constant offset is no signal.
    heard |= secondsOpen >= THUMP_SECONDS && decibels((high - low) / 2) > SIGNAL_DB;
    secondsOpen += seconds;
    levelDb = Math.max(decibels(Math.max(high, -low)), levelDb - FALL_DB_PER_SECOND * seconds);
  }

  double levelDb() {
    return levelDb;
  }

  /** A rest is no fault, however long. Each opening of an input has a meter of its own. */
  boolean noSignal() {
    return !heard && secondsOpen >= NO_SIGNAL_SECONDS;
  }

  boolean clipping() {
    return secondsSinceClipping < CLIPPING_HOLD_SECONDS;
  }

  private static double decibels(double amplitude) {
    return Math.max(InputStatus.SILENCE_DB, Math.min(0, 20 * Math.log10(amplitude)));
  }
}
