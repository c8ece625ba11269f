package org.strumcheck.pedal.network;

import java.util.function.DoubleSupplier;

/** Whether the radio would disturb anyone. Any thread may call, and nothing waits. */
public final class Activity {
  /** Longer than a chord rings, or than a player rests between two tries. */
  private static final double PLAYING_SECONDS = 10;

  /** Time for a phone that was put down to be picked up again. */
  private static final double VISIT_SECONDS = 120;

  private final DoubleSupplier clock;
  private volatile double playedAt = Double.NEGATIVE_INFINITY;
  private volatile double visitedAt = Double.NEGATIVE_INFINITY;

  public Activity(DoubleSupplier clock) {
    this.clock = clock;
  }

  public void played() {
    playedAt = now();
  }

  /** A phone is using the pedal. */
  public void visited() {
    visitedAt = now();
  }

  public boolean isPlaying() {
    return now() - playedAt < PLAYING_SECONDS;
  }

  boolean isIdle() {
    return !isPlaying() && now() - visitedAt >= VISIT_SECONDS;
  }

  double now() {
    return clock.getAsDouble();
  }
}
