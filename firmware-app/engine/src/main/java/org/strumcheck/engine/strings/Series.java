package org.strumcheck.engine.strings;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Peaks;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * Follows one string's partials. A peg moves them all alike, while the body and the other strings
 * disturb one at a time, so their common movement is far steadier than any of them.
 */
final class Series {
  static final int PARTIALS = 8;
  static final int WINDOW = 4096;
  static final int FFT_SIZE = 2 * WINDOW;
  private static final double BIN_HERTZ = (double) Analysis.RATE / FFT_SIZE;

  /** How far from its last frequency a partial is sought: 43 cents. */
  private static final double REACH = 0.025;

  /** A partial that is this many cents from the others' movement has half its say. */
  private static final double OUTLIER = 2;

  /** Powers: the string has gone at 50 dB below its loudest, or 12 dB above the noise. */
  private static final double FADED = 1e-5;

  private static final double ABOVE_NOISE = 16;

  private final Spectrum spectrum;
  private final double hertz;
  private final double[] cents = new double[PARTIALS];
  private final double[] sizes = new double[PARTIALS];
  private final double[] offsets = new double[PARTIALS];
  private final double[] evidence = new double[PARTIALS];
  private double common;
  private double loudest;
  private int frames;

  /** All cents count from {@code hertz}, or from its multiples. */
  Series(Spectrum spectrum, double hertz) {
    this.spectrum = spectrum;
    this.hertz = hertz;
  }

  /** Reads the latest quarter second. False if the string no longer sounds. */
  boolean follow(SampleHistory history) {
    float[] power = spectrum.analyse(history, history.end(), WINDOW);
    double total = 0;
    double noise = 0;
    double spacing = hertz * Cents.ratio(common) / BIN_HERTZ;
    for (int i = 0; i < PARTIALS; i++) {
      sizes[i] = 0;
      if ((i + 2) * spacing < power.length - 2) {
        measure(i, power, (i + 1) * spacing);
        total += sizes[i] * sizes[i];
        noise += Math.min(power[(int) ((i + 1.4) * spacing)], power[(int) ((i + 1.6) * spacing)]);
      }
    }
    loudest = Math.max(loudest, total);
    if (total <= FADED * loudest || total <= ABOVE_NOISE * noise) {
      return false;
    }
    if (frames++ == 0) {
      double middle = medianMovement();
      for (int i = 0; i < PARTIALS; i++) {
        offsets[i] = cents[i] - middle;
      }
    }
    common = meanMovement();
    for (int i = 0; i < PARTIALS; i++) {
      double weight = (double) frames * frames * sizes[i] * sizes[i] / total + 1e-9;
      evidence[i] += weight;
      offsets[i] += (offsetNow(i) - offsets[i]) * weight / evidence[i];
    }
    return true;
  }

  /** The cents that the partials share. */
  double common() {
    return common;
  }

  /** The cents of partial {@code index + 1} beyond the common ones. */
  double offsetNow(int index) {
    return cents[index] - common;
  }

  double size(int index) {
    return sizes[index];
  }

  private void measure(int index, float[] power, double expected) {
    int peak = Math.max(1, (int) (expected * (1 - REACH)));
    int last = Math.min(power.length - 2, (int) (expected * (1 + REACH)) + 1);
    for (int bin = peak; bin <= last; bin++) {
      peak = power[bin] > power[peak] ? bin : peak;
    }
    sizes[index] = Math.sqrt(power[peak]);
    cents[index] = Cents.of(Peaks.bin(power, peak) * BIN_HERTZ / ((index + 1) * hertz));
  }

  /** A higher partial is read more finely. */
  private double say(int index) {
    return Math.sqrt(sizes[index] * (index + 1));
  }

  private double movement(int index) {
    return cents[index] - offsets[index];
  }

  private double medianMovement() {
    double least = Double.POSITIVE_INFINITY;
    double median = 0;
    for (int i = 0; i < PARTIALS; i++) {
      double distance = 0;
      for (int j = 0; j < PARTIALS; j++) {
        distance += say(j) * Math.abs(movement(j) - movement(i));
      }
      if (distance < least) {
        least = distance;
        median = movement(i);
      }
    }
    return median;
  }

  private double meanMovement() {
    double median = medianMovement();
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < PARTIALS; i++) {
      double weight = say(i) / (1 + Math.pow((movement(i) - median) / OUTLIER, 2));
      sum += weight * movement(i);
      weights += weight;
    }
    return sum / weights;
  }
}
