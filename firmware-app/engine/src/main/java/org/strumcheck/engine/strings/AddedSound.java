package org.strumcheck.engine.strings;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;
import org.strumcheck.engine.music.Pitch;

/** What a pick added to the strings that were ringing: the spectrum after it, less that before. */
final class AddedSound {
  /** Long enough to part the partials of a whole chord. */
  private static final int WINDOW = Analysis.samples(0.2);

  /** A dead string's thud has mostly gone by then. */
  private static final int THUD = Analysis.samples(0.05);

  /** The samples after a pick that {@link #pitch} reads. */
  static final int NEEDED = THUD + WINDOW;

  private static final int CLICK = Analysis.samples(0.008);
  private static final int ATTACK = Analysis.samples(0.05);
  private static final int SIZE = 4096;
  private static final double BIN_HERTZ = (double) Analysis.RATE / SIZE;
  private static final int BINS = (int) (4500 / BIN_HERTZ);
  private static final int PARTIALS = 10;
  private static final double HIGHEST_MIDI = 96;
  private static final double STEP = 0.1;

  /** Ringing strings beat, so a partial may swell by this much without being picked. */
  private static final double SWELL = 1.1;

  /** The share of the attack's level that a ringing string's partials keep. */
  private static final double RINGS = 0.15;

  /** How far the partials must stand above the valleys between them: 0 is noise, 1 is pure. */
  private static final double CONTRAST = 0.5;

  /** A Hann window of {@link Spectrum} spreads a unit of mean square over this much power. */
  private static final double SPREAD = 3;

  private final SampleHistory history;
  private final Spectrum spectrum = new Spectrum(SIZE);
  private final float[] before = new float[BINS];

  /** The square roots of the added amplitudes, so that weak partials have a say. */
  private final float[] added = new float[BINS + 1];

  AddedSound(SampleHistory history) {
    this.history = history;
  }

  /** The RMS level that the first 50 ms added. */
  double attackLevel(long pick) {
    System.arraycopy(spectrum.analyse(history, pick - CLICK, ATTACK), 0, before, 0, BINS);
    float[] after = spectrum.analyse(history, pick - CLICK + ATTACK, ATTACK);
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double gain = Math.max(0, Math.sqrt(after[bin]) - Math.sqrt(before[bin]));
      sum += gain * gain;
    }
    return Math.sqrt(sum * ATTACK / SIZE / SPREAD);
  }

  /** The MIDI pitch that rings on after the pick; null if none does. */
  @Nullable Double pitch(long pick, double attackLevel, double lowestMidi, double a4) {
    System.arraycopy(spectrum.analyse(history, pick - CLICK, WINDOW), 0, before, 0, BINS);
    float[] after = spectrum.analyse(history, pick + NEEDED, WINDOW);
    for (int bin = 0; bin < BINS; bin++) {
      double gain = Math.sqrt(after[bin]) - SWELL * Math.sqrt(before[bin]);
      added[bin] = (float) Math.sqrt(Math.max(0, gain));
    }
    double best = 0;
    double midi = lowestMidi;
    for (double candidate = lowestMidi; candidate < HIGHEST_MIDI; candidate += STEP) {
      double salience = salience(Pitch.hertz(candidate, a4) / BIN_HERTZ);
      if (salience > best) {
        best = salience;
        midi = candidate;
      }
    }
    double spacing = Pitch.hertz(midi, a4) / BIN_HERTZ;
    double peaks = 0;
    double power = 0;
    for (int number = 1; number <= PARTIALS; number++) {
      peaks += addedAt(number * spacing) / Math.sqrt(number);
      power += Math.pow(addedAt(number * spacing), 4) / 2;
    }
    return best > CONTRAST * peaks && Math.sqrt(power) > RINGS * attackLevel ? midi : null;
  }

  /** The valleys count against a series, so the octave above loses the partials that it skips. */
  private double salience(double spacing) {
    double sum = 0;
    double below = addedAt(spacing / 2);
    for (int number = 1; number <= PARTIALS; number++) {
      double above = addedAt((number + 0.5) * spacing);
      sum += (addedAt(number * spacing) - (below + above) / 2) / Math.sqrt(number);
      below = above;
    }
    return sum;
  }

  private double addedAt(double bin) {
    int whole = (int) bin;
    return whole >= BINS ? 0 : added[whole] + (bin - whole) * (added[whole + 1] - added[whole]);
  }
}
