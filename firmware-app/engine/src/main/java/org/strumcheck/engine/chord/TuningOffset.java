package org.strumcheck.engine.chord;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.music.Pitch;

/** How far a whole chord lies from equal temperament. */
final class TuningOffset {
  private static final double LOWEST_HERTZ = 70;

  /** Higher partials are stretched by the strings' stiffness, and fall between semitones. */
  private static final double HIGHEST_HERTZ = 1300;

  /** Peaks more than 30 dB below the strongest are as likely to be noise. */
  private static final double LEAST_SHARE = 1e-3;

  private TuningOffset() {}

  /** The circular mean of the peaks' distances from their semitones: -0.5 to 0.5 semitones. */
  static double of(float[] power, double a4) {
    double binHertz = Analysis.RATE / 2.0 / power.length;
    int first = (int) (LOWEST_HERTZ / binHertz);
    int last = (int) (HIGHEST_HERTZ / binHertz);
    float strongest = 0;
    for (int bin = first; bin <= last; bin++) {
      strongest = Math.max(strongest, power[bin]);
    }
    double x = 0;
    double y = 0;
    for (int bin = first; bin <= last; bin++) {
      if (power[bin] > LEAST_SHARE * strongest && Peaks.isPeak(power, bin)) {
        double angle = 2 * Math.PI * Pitch.midiOf(Peaks.bin(power, bin) * binHertz, a4);
        // A low peak's pitch is the least certain, so height on the spectrum adds weight.
        double weight = Math.sqrt(power[bin]) * bin;
        x += weight * Math.cos(angle);
        y += weight * Math.sin(angle);
      }
    }
    return Math.atan2(y, x) / (2 * Math.PI);
  }
}
