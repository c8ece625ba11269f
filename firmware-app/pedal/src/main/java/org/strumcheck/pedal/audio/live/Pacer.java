package org.strumcheck.pedal.audio.live;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Holds back samples that are already at hand until they are due. */
final class Pacer {
  /** Further behind than this, as after a laptop's sleep, it carries on rather than racing. */
  private static final long MOST_ARREARS_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final int sampleRate;
  private long due = System.nanoTime();

  Pacer(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  void await(int samples) {
    long now = System.nanoTime();
    due = now - due > MOST_ARREARS_NANOS ? now : due;
    due += TimeUnit.SECONDS.toNanos(samples) / sampleRate;
    for (long left = due - now; left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
