package org.strumcheck.engine.note;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Windows;
import org.strumcheck.engine.music.Pitch;

/**
 * The pitch of what is new after an onset. While an earlier string rings on, YIN finds the period
 * that both share, or none. So this takes the spectrum before the onset from that after it, and
 * finds the harmonic series that stands highest above its own valleys.
 */
final class StruckPitch {
  private static final int SIZE = 2048;
  private static final double BIN_HERTZ = (double) Analysis.RATE / SIZE;
  private static final int BINS = (int) (4500 / BIN_HERTZ);
  private static final float[] LONG = Windows.hann(Analysis.samples(0.096));
  private static final float[] SHORT = Windows.hann(Analysis.samples(0.064));

  /** The pick's click lies this near to the onset. */
  private static final int CLICK = Analysis.samples(0.008);

  /** A string that is picked again is no louder than it was, so some of the old always counts. */
  private static final double ALWAYS_NEW = 0.1;

  private static final int PARTIALS = 10;
  private static final int STEPS_PER_SEMITONE = 5;
  static final int HIGHEST_MIDI = 96;

  /** Partial n weighs n to the minus this, so the octave below gains less than it loses. */
  private static final double FALLING = 0.5;

  private static final double[] WEIGHTS = new double[PARTIALS + 1];

  /** The bins between the partials of each candidate. */
  private static final double[] SPACINGS = new double[HIGHEST_MIDI * STEPS_PER_SEMITONE + 1];

  static {
    for (int step = 0; step < SPACINGS.length; step++) {
      SPACINGS[step] =
          Pitch.hertz((double) step / STEPS_PER_SEMITONE, Pitch.STANDARD_A4) / BIN_HERTZ;
    }
    for (int number = 1; number <= PARTIALS; number++) {
      WEIGHTS[number] = Math.pow(number, -FALLING);
    }
  }

  private final SampleHistory history;
  private final Fft fft = new Fft(SIZE);
  private final float[] samples = new float[LONG.length];
  private final float[] before = new float[BINS];
  private final float[] after = new float[BINS];
  private final float[] fresh = new float[BINS + 1];
  private double midi;
  private double best;
  private double power;
  private double newPower;
  private double a4;

  StruckPitch(SampleHistory history) {
    this.history = history;
  }

  /** Weighs the sound between two positions, the first of which is the onset. */
  void measure(long onset, long limit, NoteSettings settings) {
    a4 = settings.a4();
    double lowestMidi = Range.lowestMidi(settings.instrument());
    float[] window = limit - onset >= LONG.length + CLICK ? LONG : SHORT;
    magnitudes(onset - CLICK - window.length, window, before);
    magnitudes(Math.min(onset + CLICK, history.end() - window.length), window, after);
    power = Float.MIN_NORMAL;
    newPower = Float.MIN_NORMAL;
    for (int bin = 0; bin < BINS; bin++) {
      power += after[bin] * after[bin];
      newPower += gain(bin);
      fresh[bin] = (float) Math.sqrt(Math.max(after[bin] - before[bin], ALWAYS_NEW * after[bin]));
    }
    best = 0;
    midi = lowestMidi;
    double tuning = a4 / Pitch.STANDARD_A4;
    for (int step = (int) (lowestMidi * STEPS_PER_SEMITONE); step < SPACINGS.length; step++) {
      double salience = salienceAt(SPACINGS[step] * tuning);
      if (salience > best) {
        best = salience;
        midi = (double) step / STEPS_PER_SEMITONE;
      }
    }
  }

  double midi() {
    return midi;
  }

  /** The best pitch within half a semitone of a note. */
  double bestNear(int note) {
    double nearest = note;
    for (int step = -STEPS_PER_SEMITONE / 2; step <= STEPS_PER_SEMITONE / 2; step++) {
      double candidate = note + (double) step / STEPS_PER_SEMITONE;
      nearest = fit(candidate) > fit(nearest) ? candidate : nearest;
    }
    return nearest;
  }

  /** How well a pitch fits, where the best has 1. */
  double fit(double candidate) {
    return best > 0 ? salienceAt(Pitch.hertz(candidate, a4) / BIN_HERTZ) / best : 0;
  }

  /** The share of the power after the onset that is new and lies on this pitch's partials. */
  double newShare(double candidate) {
    return gainedOn(candidate) / power;
  }

  /** The share of all new power that lies on this pitch's partials. */
  double shareOfNew(double candidate) {
    return gainedOn(candidate) / newPower;
  }

  /** A pitch's first partial as a share of its first two. A fifth mimics the octave below. */
  double fundamental(double candidate) {
    double spacing = Pitch.hertz(candidate, a4) / BIN_HERTZ;
    return freshAt(spacing) / (freshAt(spacing) + freshAt(2 * spacing) + Float.MIN_NORMAL);
  }

  private double gainedOn(double candidate) {
    double spacing = Pitch.hertz(candidate, a4) / BIN_HERTZ;
    double gained = 0;
    for (int bin = 1; bin < BINS; bin++) {
      double number = Math.max(1, Math.rint(bin / spacing));
      if (Math.abs(bin - number * spacing) < Math.min(spacing / 4, 2 + 0.01 * bin)) {
        gained += gain(bin);
      }
    }
    return gained;
  }

  private double gain(int bin) {
    return Math.max(0, after[bin] * after[bin] - before[bin] * before[bin]);
  }

  /** How far a pitch's partials stand above the valleys between them: 0 in noise, at most 1. */
  double contrast(double candidate) {
    double spacing = Pitch.hertz(candidate, a4) / BIN_HERTZ;
    double peaks = Float.MIN_NORMAL;
    for (int number = 1; number <= PARTIALS; number++) {
      peaks += WEIGHTS[number] * freshAt(number * spacing);
    }
    return salienceAt(spacing) / peaks;
  }

  private double salienceAt(double spacing) {
    double sum = 0;
    double below = freshAt(spacing / 2);
    for (int number = 1; number <= PARTIALS; number++) {
      double above = freshAt((number + 0.5) * spacing);
      sum += WEIGHTS[number] * (freshAt(number * spacing) - (below + above) / 2);
      below = above;
    }
    return sum;
  }

  private double freshAt(double bin) {
    int whole = (int) bin;
    return whole >= BINS ? 0 : fresh[whole] + (bin - whole) * (fresh[whole + 1] - fresh[whole]);
  }

  private void magnitudes(long from, float[] window, float[] into) {
    history.copy(from, samples, window.length);
    fft.transform(samples, 0, window);
    for (int bin = 0; bin < BINS; bin++) {
      into[bin] = (float) Math.sqrt(fft.power(bin));
    }
  }
}
