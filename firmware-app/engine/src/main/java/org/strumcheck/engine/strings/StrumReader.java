package org.strumcheck.engine.strings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;

/**
 * Reads each open string from one long spectrum of a strum. Strings share partials: the B lies on
 * the low E's third. So each string is fitted as a whole series, from the lowest up, and a peak
 * that another string explains counts for less. Pitches are in cents, a hundred to a MIDI number.
 */
final class StrumReader {
  private static final int SIZE = 32_768;
  private static final double BIN_HERTZ = (double) Analysis.RATE / SIZE;
  private static final int LOWEST_BIN = (int) (40 / BIN_HERTZ);
  private static final int HIGHEST_BIN = (int) (3500 / BIN_HERTZ);

  /** Powers that a peak must have: of the loudest, of its neighbours', and of the noise nearby. */
  private static final double OF_LOUDEST = 4e-6;

  private static final double OF_NEIGHBOUR = 0.01;
  private static final double OF_NOISE = 16;
  private static final int NEIGHBOURS = 10;
  private static final int NOISE_BINS = 40;

  /** Any further out, and a string is taken for the octave of the one two below it. */
  private static final int REACH = 130;

  private static final int FITTED_PARTIALS = 6;
  private static final int CLAIMED_PARTIALS = 16;

  /** Partial n is sharp by n² - 1 times this, on a supple and on a stiff string. */
  private static final double[] STRETCHES = {0.03, 0.2};

  /** How far a partial strays from its series. The body pulls the first twice as far. */
  private static final double STRAY = 4;

  private static final double CLAIM = 3;
  private static final double NEAR = 10;

  /** What is left of a peak that another string explains, or that a higher one should share. */
  private static final double SHARED = 0.3;

  /** A string that fits worse than this was not played. */
  private static final double LEAST_FIT = 0.3;

  private static final double[] OVERTONES = new double[CLAIMED_PARTIALS + 1];

  static {
    Arrays.setAll(OVERTONES, number -> Cents.of(Math.max(1, number)));
  }

  /** {@code claims} says how surely each string owns it. The loudest has size 1. */
  private static final class Peak {
    private final double pitch;
    private final double size;
    private final double[] claims = new double[Shape.STRINGS];

    Peak(double pitch, double size) {
      this.pitch = pitch;
      this.size = size;
    }

    double freeFor(int string) {
      double claimed = 0;
      for (int other = 0; other < claims.length; other++) {
        claimed = other == string ? claimed : Math.max(claimed, claims[other]);
      }
      return 1 - (1 - SHARED) * claimed;
    }
  }

  private record Fit(double pitch, double stretch, double score) {
    double partial(int number) {
      return pitch + OVERTONES[number] + stretch * (number * number - 1);
    }
  }

  private final Spectrum spectrum = new Spectrum(SIZE);
  private final float[] nearby = new float[2 * NOISE_BINS];
  private final List<Peak> peaks = new ArrayList<>();

  /** The cents of each string that sounds in the latest samples. {@code open} is from string 6. */
  Map<Integer, Double> read(SampleHistory history, int length, List<Pitch> open, double a4) {
    findPeaks(spectrum.analyse(history, history.end(), length), a4);
    Map<Integer, Double> cents = new HashMap<>();
    // The second pass lets the lower strings know what the higher ones took.
    for (int pass = 0; pass < 2; pass++) {
      cents.clear();
      for (int string = 0; string < open.size(); string++) {
        Fit fit = fit(string, open);
        double pitch = fit.score < LEAST_FIT ? Double.NaN : lowPartial(string, fit);
        for (Peak peak : peaks) {
          peak.claims[string] = Double.isNaN(pitch) ? 0 : claim(peak, fit);
        }
        if (!Double.isNaN(pitch)) {
          cents.put(Shape.STRINGS - string, pitch - 100.0 * open.get(string).midi());
        }
      }
    }
    return cents;
  }

  private void findPeaks(float[] power, double a4) {
    peaks.clear();
    double loudest = highest(power, LOWEST_BIN, HIGHEST_BIN);
    for (int bin = LOWEST_BIN; bin < HIGHEST_BIN; bin++) {
      if (Peaks.isPeak(power, bin)
          && power[bin] > OF_LOUDEST * loudest
          && power[bin] > OF_NEIGHBOUR * highest(power, bin - NEIGHBOURS, bin + NEIGHBOURS)
          && power[bin] > OF_NOISE * noiseAt(power, bin)) {
        double pitch = 100 * Pitch.midiOf(Peaks.bin(power, bin) * BIN_HERTZ, a4);
        peaks.add(new Peak(pitch, Math.sqrt(power[bin] / loudest)));
      }
    }
  }

  private static double highest(float[] power, int from, int to) {
    float highest = 0;
    for (int bin = from; bin <= to; bin++) {
      highest = Math.max(highest, power[bin]);
    }
    return highest;
  }

  private double noiseAt(float[] power, int bin) {
    System.arraycopy(power, bin - NOISE_BINS, nearby, 0, nearby.length);
    Arrays.sort(nearby);
    return nearby[NOISE_BINS];
  }

  private Fit fit(int string, List<Pitch> open) {
    double lowest = 100.0 * open.get(string).midi() - REACH;
    Fit best = new Fit(lowest, 0, 0);
    for (double stretch : STRETCHES) {
      double[] scores = new double[2 * REACH + 1];
      for (int number = 1; number <= FITTED_PARTIALS; number++) {
        double weight = (meetsHigher(string, number, open) ? SHARED : 1) / Math.sqrt(number);
        double[] matches = matches(string, number, new Fit(lowest, stretch, 0).partial(number));
        for (int step = 0; step < scores.length; step++) {
          scores[step] += weight * matches[step];
        }
      }
      for (int step = 0; step < scores.length; step++) {
        best = scores[step] > best.score ? new Fit(lowest + step, stretch, scores[step]) : best;
      }
    }
    return best;
  }

  /** The best peak's worth for a partial at each cent from {@code lowest} up. */
  private double[] matches(int string, int number, double lowest) {
    double[] matches = new double[2 * REACH + 1];
    for (Peak peak : peaks) {
      if (Math.abs(peak.pitch - lowest - REACH) < REACH + 2 * NEAR) {
        double worth = Math.sqrt(peak.size) * peak.freeFor(string);
        for (int step = 0; step < matches.length; step++) {
          double match = worth * closeness(peak.pitch - lowest - step, number);
          matches[step] = Math.max(matches[step], match);
        }
      }
    }
    return matches;
  }

  private static double closeness(double cents, int number) {
    double strayed = cents / (number == 1 ? 2 * STRAY : STRAY);
    return 1 / (1 + strayed * strayed);
  }

  private static boolean meetsHigher(int string, int number, List<Pitch> open) {
    double partial = 100.0 * open.get(string).midi() + OVERTONES[number];
    for (Pitch higher : open.subList(string + 1, open.size())) {
      for (int other = 1; other <= FITTED_PARTIALS; other++) {
        if (Math.abs(100.0 * higher.midi() + OVERTONES[other] - partial) < 2 * NEAR) {
          return true;
        }
      }
    }
    return false;
  }

  private static double claim(Peak peak, Fit fit) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int number = 1; number <= CLAIMED_PARTIALS; number++) {
      nearest = Math.min(nearest, Math.abs(peak.pitch - fit.partial(number)) / CLAIM);
    }
    return 1 / (1 + nearest * nearest * nearest * nearest);
  }

  /**
   * The pitch by the stronger of the first two partials, as the needle reads it; by the whole
   * series if another string has that peak too; NaN if neither is there.
   */
  private double lowPartial(int string, Fit fit) {
    double strongest = 0;
    double pitch = Double.NaN;
    for (int number = 1; number <= 2; number++) {
      for (Peak peak : peaks) {
        double off = peak.pitch - fit.partial(number);
        double free = peak.freeFor(string);
        if (Math.abs(off) < 2 * NEAR / number && peak.size * free > strongest) {
          strongest = peak.size * free;
          pitch = free > 0.5 ? peak.pitch - OVERTONES[number] : fit.pitch;
        }
      }
    }
    return pitch;
  }
}
