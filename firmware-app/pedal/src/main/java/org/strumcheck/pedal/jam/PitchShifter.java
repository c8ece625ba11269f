package org.strumcheck.pedal.jam;

import java.util.List;
import org.strumcheck.engine.dsp.Resampler;

/**
 * Shifts a bar's pitch and keeps its rhythm. The bar is played faster or slower, like a tape, and
 * put back in step at each attack. The attack passes untouched, and only what rings after it is
 * stretched to fill the time until the next.
 */
final class PitchShifter {
  /** The ratio is rounded to one part in this many: a tenth of a cent. */
  private static final int STEPS = 10_000;

  /** A strum has crossed the strings by then. */
  private static final double STRUM_SECONDS = 0.04;

  /** The fade just before an attack, which masks it. */
  private static final double JOIN_SECONDS = 0.005;

  private final Vocoder vocoder;
  private final float[] out;
  private final double ratio;
  private final int untouched;
  private final int join;

  private PitchShifter(float[] sound, int semitones, int sampleRate) {
    int speed = (int) Math.round(STEPS * Math.pow(2, semitones / 12.0));
    ratio = (double) speed / STEPS;
    vocoder = new Vocoder(Resampler.convert(sound, speed, STEPS), sampleRate);
    out = new float[sound.length];
    untouched = (int) (STRUM_SECONDS * sampleRate) + vocoder.reach();
    join = (int) (JOIN_SECONDS * sampleRate);
  }

  static float[] shift(float[] sound, List<Integer> attacks, int semitones, int sampleRate) {
    PitchShifter shifter = new PitchShifter(sound, semitones, sampleRate);
    int last = 0;
    for (int attack : BarAttacks.in(sound, attacks, sampleRate)) {
      shifter.ring(last, attack);
      last = attack;
    }
    return shifter.out;
  }

  /** Fills the output from just before one attack to the next. */
  private void ring(int attack, int next) {
    int lead = Math.min(join, attack);
    int start = attack - lead;
    int first = (int) (attack / ratio) - lead;
    // No frame may reach the next attack, or it would be heard early.
    int last = (int) (next / ratio) - join - vocoder.reach();
    float[] sound =
        vocoder.play(
            next - start,
            at ->
                Math.min(
                    last, first + (at < untouched ? at : untouched + stretched(at - untouched))));
    for (int i = 0; i < sound.length; i++) {
      float share = i < lead ? (float) i / lead : 1;
      out[start + i] += share * (sound[i] - out[start + i]);
    }
  }

  private int stretched(int samples) {
    return (int) (samples / ratio);
  }
}
