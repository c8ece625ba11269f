package org.strumcheck.engine.tone;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/** The power of a few bands, every 16 ms from an attack. Frame 0 is centred on the attack. */
final class Envelopes {
  /** The parts of the spectrum that the rules speak of. */
  enum Band {
    WHOLE,
    /** Above 300 Hz: the overtones of the strings that players mute. */
    OVERTONES,
    /** Above 2 kHz. */
    TREBLE,
    /** Above both 5 kHz and the 22nd partial, where a plucked string has next to nothing. */
    RATTLE
  }

  static final int HOP = 256;
  private static final int MOST_FRAMES = 38;
  private static final int LATEST_ATTACK = 7;
  private static final double ATTACK_SHARE = 0.1;
  private static final int BANDS = Band.values().length;
  private static final double OVERTONES_HERTZ = 300;
  private static final double TREBLE_HERTZ = 2000;
  private static final double RATTLE_HERTZ = 5000;
  private static final int RATTLE_PARTIAL = 22;

  /** Above this, what is left depends on the input's sample rate. */
  private static final double TOP_HERTZ = 7400;

  /** Keeps the level of digital silence finite. */
  private static final double LEAST_POWER = 1e-14;

  private final Spectrum spectrum = new Spectrum(2 * HOP);
  private final double[][] powers = new double[BANDS][MOST_FRAMES];
  private int frames;
  private int attack;

  /** A chord has no one pitch, and passes 0. */
  void measure(SampleHistory history, long start, long end, double hertz) {
    frames = (int) Math.max(0, Math.min(MOST_FRAMES, (end - start) / HOP));
    double rattle = Math.max(RATTLE_HERTZ, RATTLE_PARTIAL * hertz);
    for (int frame = 0; frame < frames; frame++) {
      float[] power = spectrum.analyse(history, start + (frame + 1L) * HOP, 2 * HOP);
      double treble = sum(power, TREBLE_HERTZ, TOP_HERTZ);
      double overtones = treble + sum(power, OVERTONES_HERTZ, TREBLE_HERTZ);
      of(Band.WHOLE)[frame] = overtones + sum(power, 0, OVERTONES_HERTZ);
      of(Band.OVERTONES)[frame] = overtones;
      of(Band.TREBLE)[frame] = treble;
      of(Band.RATTLE)[frame] = sum(power, rattle, TOP_HERTZ);
    }
    findAttack();
  }

  int frames() {
    return frames - attack;
  }

  /** The mean power of {@code count} frames, in decibels. */
  double level(Band band, int first, int count) {
    double sum = 0;
    for (int frame = attack + first; frame < attack + first + count; frame++) {
      sum += of(band)[frame];
    }
    return 10 * Math.log10(sum / count + LEAST_POWER);
  }

  /** The band's level against the whole sound's. */
  double share(Band band, int first, int count) {
    return level(band, first, count) - level(Band.WHOLE, first, count);
  }

  /** An onset may mark the pick touching the string, some frames before it lets go. */
  private void findAttack() {
    double[] whole = of(Band.WHOLE);
    double loudest = 0;
    for (int frame = 0; frame < Math.min(frames, LATEST_ATTACK); frame++) {
      loudest = Math.max(loudest, whole[frame]);
    }
    attack = 0;
    while (attack < frames && whole[attack] < ATTACK_SHARE * loudest) {
      attack++;
    }
  }

  @SuppressWarnings("EnumOrdinal") // The rows are private, and sized by the enum.
  private double[] of(Band band) {
    return powers[band.ordinal()];
  }

  private static double sum(float[] power, double fromHertz, double toHertz) {
    double binsPerHertz = 2.0 * HOP / Analysis.RATE;
    int last = (int) (toHertz * binsPerHertz);
    float sum = 0;
    for (int bin = (int) (fromHertz * binsPerHertz); bin < last; bin++) {
      sum += power[bin];
    }
    return sum;
  }
}
