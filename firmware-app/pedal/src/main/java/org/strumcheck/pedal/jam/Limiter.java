package org.strumcheck.pedal.jam;

import java.util.Arrays;
import org.strumcheck.pedal.audio.timing.Sound;

/**
 * Holds a sound under -1 dBFS. It looks ahead by asking the sound for later samples, so it adds no
 * delay, and the gain is already down when a peak comes. The sound must bear being asked twice.
 */
public final class Limiter implements Sound {
  static final float CEILING = 0.89f;

  /** The time in which the gain could fall all the way. */
  private static final double ATTACK_SECONDS = 0.005;

  /** Slow enough not to follow the waveform of a low E. */
  private static final double RELEASE_SECONDS = 0.4;

  private final Sound sound;
  private float[] ahead = new float[0];
  private float[] allowed = new float[0];
  private float gain = 1;

  public Limiter(Sound sound) {
    this.sound = sound;
  }

  @Override
  public void addTo(float[] block, long from, int sampleRate) {
    int attack = (int) (ATTACK_SECONDS * sampleRate);
    if (ahead.length != block.length + attack) {
      ahead = new float[block.length + attack];
      allowed = new float[ahead.length];
    }
    Arrays.fill(ahead, 0);
    sound.addTo(ahead, from, sampleRate);
    float most = 1;
    for (int i = ahead.length - 1; i >= 0; i--) {
      most = Math.min(most + 1f / attack, CEILING / Math.max(CEILING, Math.abs(ahead[i])));
      allowed[i] = most;
    }
    float release = (float) (1 / (RELEASE_SECONDS * sampleRate));
    for (int i = 0; i < block.length; i++) {
      gain = Math.min(gain + release, allowed[i]);
      block[i] += gain * ahead[i];
    }
  }
}
