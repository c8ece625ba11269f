package org.strumcheck.pedal.jam;

import java.util.List;

/** One recorded bar, from a fade before its bar line. Immutable; 16 bits scaled to its peak. */
final class Take {
  /** Long enough to join two low notes without a click, and too short to be heard as early. */
  private static final double FADE_SECONDS = 0.015;

  private final short[] samples;
  private final float peak;
  private final List<Integer> attacks;

  /** The attacks are those that the listener heard, as positions in the sound. */
  Take(float[] sound, List<Integer> attacks) {
    this.attacks = attacks;
    float loudest = Float.MIN_NORMAL;
    for (float sample : sound) {
      loudest = Math.max(loudest, Math.abs(sample));
    }
    peak = loudest;
    samples = new short[sound.length];
    for (int i = 0; i < sound.length; i++) {
      samples[i] = (short) Math.round(sound[i] / peak * Short.MAX_VALUE);
    }
  }

  /** The samples that come before the bar line. */
  static int fade(int sampleRate) {
    return (int) (FADE_SECONDS * sampleRate);
  }

  float peak() {
    return peak;
  }

  /** Bars differ in length by a sample, so the last may be asked for in vain. */
  float at(int index) {
    return index < samples.length ? samples[index] * peak / Short.MAX_VALUE : 0;
  }

  Take shifted(int semitones, int sampleRate) {
    if (semitones == 0) {
      return this;
    }
    float[] sound = new float[samples.length];
    for (int i = 0; i < sound.length; i++) {
      sound[i] = at(i);
    }
    return new Take(PitchShifter.shift(sound, attacks, semitones, sampleRate), attacks);
  }
}
