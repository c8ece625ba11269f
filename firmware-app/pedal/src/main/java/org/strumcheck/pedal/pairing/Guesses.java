package org.strumcheck.pedal.pairing;

/** Slows guessing down. The count is for the whole network, since addresses are free. */
final class Guesses {
  private static final int PER_ROUND = 5;
  private static final double FIRST_WAIT_SECONDS = 30;

  /** 120 guesses a day at a million codes. */
  private static final double LONGEST_WAIT_SECONDS = 3600;

  private int misses;
  private double nextWait = FIRST_WAIT_SECONDS;
  private double barredUntil = Double.NEGATIVE_INFINITY;

  void checkAllowed(double now) {
    if (now < barredUntil) {
      throw new TooManyAttempts(
          "Too many wrong codes. Wait "
              + (long) Math.ceil(barredUntil - now)
              + " seconds, or choose Pair a phone in the pedal's menu");
    }
  }

  void missed(double now) {
    if (++misses == PER_ROUND) {
      misses = 0;
      barredUntil = now + nextWait;
      nextWait = Math.min(2 * nextWait, LONGEST_WAIT_SECONDS);
    }
  }

  void forgive() {
    misses = 0;
    nextWait = FIRST_WAIT_SECONDS;
    barredUntil = Double.NEGATIVE_INFINITY;
  }
}
