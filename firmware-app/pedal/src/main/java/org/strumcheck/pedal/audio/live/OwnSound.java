package org.strumcheck.pedal.audio.live;

import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the audio thread when the pedal's own output may be coming back on a loopback channel. */
final class OwnSound {
  /** Longer than the output's buffer, a sound server's delay and the input's backlog together. */
  private static final double RETURN_SECONDS = 1.5;

  private final AtomicBoolean sounded = new AtomicBoolean();
  private double secondsLeft;

  /** For the output's thread, before it writes the block. */
  void leaves(float[] block) {
    for (float sample : block) {
      if (sample != 0) {
        sounded.set(true);
        return;
      }
    }
  }

  /** For the audio thread, with the length of each block that it reads. */
  boolean mayBeIn(double seconds) {
    secondsLeft = sounded.getAndSet(false) ? RETURN_SECONDS : Math.max(0, secondsLeft - seconds);
    return secondsLeft > 0;
  }
}
