package org.strumcheck.engine.tone;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/** The power of a few bands, every 16 ms from an attack, and just before it. */
final class Envelopes {
  static final int HOP = 256;

  /** The last two bands start at a partial; the others at a fixed frequency. */
  private static final List<String> BANDS =
      List.of("whole", "low", "middle", "high", "treble", "air", "overtones", "rattle");

  static final int WHOLE = 0;
  static final int TREBLE = 4;
  static final int AIR = 5;
  static final int OVERTONES = 6;
  static final int RATTLE = 7;

  /** Above the last, what is left depends on the input's sample rate. */
  private static final double[] EDGES_HERTZ = {0, 250, 800, 2000, 4500, 7400};

  private static final double FIRST_OVERTONE = 3.5;
  private static final double FIRST_RATTLING_PARTIAL = 16;

  /** The first frame of each stage of the sound, and the end of the last. */
  private static final int[] STAGES = {0, 2, 4, 6, 9, 12, 17, 25};

  /** The stage after the pick's click, against which the others are held. */
  static final int EARLY = 1;

  static final int STAGE_COUNT = STAGES.length - 1;
  private static final int LATEST_ATTACK = 7;
  private static final double ATTACK_SHARE = 0.1;

  /** 75 dB below the attack, one interface has hiss and another has nothing. */
  private static final double FAINTEST = 3e-8;

  private final Spectrum spectrum = new Spectrum(2 * HOP);
  private final double[][] powers = new double[STAGES[STAGE_COUNT]][BANDS.size()];
  private final double[] before = new double[BANDS.size()];
  private final double[] above = new double[HOP + 1];
  private int frames;
  private int attack;
  private double floor;

  /** The names of what {@link #describe} gives. */
  static List<String> names(int stages, boolean shares) {
    List<String> names = new ArrayList<>();
    for (String band : BANDS) {
      names.add(band + "-before");
      for (int stage = 0; stage < stages; stage++) {
        if (stage != EARLY || shares) {
          names.add(band + (stage == EARLY ? "-share" : "-at-" + STAGES[stage]));
        }
      }
    }
    return names;
  }

  void measure(SampleHistory history, long start, long end, double hertz) {
    frames = (int) Math.max(0, Math.min(powers.length, (end - start) / HOP));
    split(spectrum.analyse(history, start - HOP, 2 * HOP), hertz, before);
    for (int frame = 0; frame < frames; frame++) {
      split(spectrum.analyse(history, start + (frame + 1L) * HOP, 2 * HOP), hertz, powers[frame]);
    }
    // An onset may mark the pick touching the string, some frames before it lets go.
    double loudest = Float.MIN_NORMAL;
    for (int frame = 0; frame < Math.min(frames, LATEST_ATTACK); frame++) {
      loudest = Math.max(loudest, powers[frame][WHOLE]);
    }
    floor = FAINTEST * loudest;
    attack = 0;
    while (attack < frames && powers[attack][WHOLE] < ATTACK_SHARE * loudest) {
      attack++;
    }
  }

  /** How many there are from the attack on. Nothing else may be asked unless there is one. */
  int frames() {
    return frames - attack;
  }

  /**
   * Adds each band's levels against its own early one, which no pickup or tone control changes. If
   * asked, it also adds each band's early share of the whole, which they do.
   */
  void describe(int stages, boolean shares, Values into) {
    for (int band = 0; band < BANDS.size(); band++) {
      double early = level(band, EARLY);
      into.add(decibels(before[band]) - early);
      for (int stage = 0; stage < stages; stage++) {
        if (stage != EARLY || shares) {
          into.add(stage == EARLY ? share(band) : level(band, stage) - early);
        }
      }
    }
  }

  double share(int band) {
    return level(band, EARLY) - level(WHOLE, EARLY);
  }

  /** In decibels. A sound that was cut short is taken to have held its last level. */
  double level(int band, int stage) {
    double sum = 0;
    for (int frame = STAGES[stage]; frame < STAGES[stage + 1]; frame++) {
      sum += powers[Math.min(frames - 1, attack + frame)][band];
    }
    return decibels(sum / (STAGES[stage + 1] - STAGES[stage]));
  }

  private double decibels(double power) {
    return 10 * Math.log10(power + floor);
  }

  private void split(float[] power, double hertz, double[] into) {
    int last = EDGES_HERTZ.length - 1;
    for (int bin = binOf(EDGES_HERTZ[last]) - 1; bin >= 0; bin--) {
      above[bin] = above[bin + 1] + power[bin];
    }
    into[WHOLE] = above[0];
    for (int band = 1; band <= last; band++) {
      into[band] = above[binOf(EDGES_HERTZ[band - 1])] - above[binOf(EDGES_HERTZ[band])];
    }
    into[OVERTONES] = above[binOf(FIRST_OVERTONE * hertz)];
    into[RATTLE] = above[binOf(FIRST_RATTLING_PARTIAL * hertz)];
  }

  private static int binOf(double hertz) {
    return (int) Math.min(HOP, Math.round(hertz * 2 * HOP / Analysis.RATE));
  }
}
