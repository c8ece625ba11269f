package org.strumcheck.lab.scene;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Pitch;

/** Listens with plain correlation, so that no test relies on the features that it checks. */
final class Probe {
  private static final int LENGTH = Analysis.samples(0.13);

  private Probe() {}

  /** Whether a pitch's first partials are stronger than those of the pitches beside it. */
  static boolean isPitch(float[] audio, double time, int midi) {
    return strength(audio, time, midi)
        > Math.max(strength(audio, time, midi - 1), strength(audio, time, midi + 1));
  }

  private static double strength(float[] audio, double time, int midi) {
    double total = 0;
    for (int partial = 1; partial <= 3; partial++) {
      double step = 2 * Math.PI * partial * Pitch.hertz(midi, Pitch.STANDARD_A4) / Analysis.RATE;
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < LENGTH; i++) {
        double sample = audio[Analysis.samples(time) + i] * Math.sin(Math.PI * i / LENGTH);
        real += sample * Math.cos(step * i);
        imaginary += sample * Math.sin(step * i);
      }
      total += Math.hypot(real, imaginary);
    }
    return total;
  }
}
