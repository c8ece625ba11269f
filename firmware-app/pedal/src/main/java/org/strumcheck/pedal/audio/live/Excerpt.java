package org.strumcheck.pedal.audio.live;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A stretch of the input, which the audio thread fills for another thread that waits. */
final class Excerpt {
  private final float[] samples;
  private final CountDownLatch full = new CountDownLatch(1);
  private int filled;

  Excerpt(int length) {
    samples = new float[length];
  }

  void add(float[] block, int count) {
    int taken = Math.min(count, samples.length - filled);
    System.arraycopy(block, 0, samples, filled, taken);
    filled += taken;
    if (filled == samples.length) {
      full.countDown();
    }
  }

  Optional<float[]> await(long seconds) throws InterruptedException {
    return full.await(seconds, TimeUnit.SECONDS) ? Optional.of(samples) : Optional.empty();
  }
}
