package org.strumcheck.engine.note;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;

/**
 * How the energy moves around an onset. A pick first stops the string and then gives it new energy;
 * the fretting hand does little of either. As in Schutz and Slock, the rise is read from the
 * energy's slope on two versions of the signal: here the signal itself and its treble.
 */
final class Attack {
  private static final int CELL = Analysis.samples(0.002);
  private static final int CELLS_BEFORE = 40;
  private static final int CELLS = 75;

  /** The cells in which the pick may rest on the string: 40 ms before the onset to 16 ms after. */
  private static final int FIRST_TOUCH = CELLS_BEFORE - 20;

  private static final int LAST_TOUCH = CELLS_BEFORE + 8;

  /** A finger that lands or plucks sideways adds less than this; a pick, from its stop, more. */
  private static final double SOFT_DB = 6.5;

  /** Only a pick adds this much. */
  private static final double HARD_DB = 12;

  private final SampleHistory history;
  private final float[] samples = new float[CELLS * CELL + 1];
  private final Envelope whole = new Envelope();
  private final Envelope treble = new Envelope();

  Attack(SampleHistory history) {
    this.history = history;
  }

  /** Measures around an onset, with the energy smoothed over a period of {@code hertz}. */
  void measure(long onset, double hertz) {
    long from = Math.min(onset - (long) CELLS_BEFORE * CELL, history.end() - samples.length);
    history.copy(from, samples, samples.length);
    for (int cell = 0; cell < CELLS; cell++) {
      double energy = 0;
      double slopes = 0;
      for (int i = cell * CELL; i < (cell + 1) * CELL; i++) {
        double slope = samples[i + 1] - samples[i];
        energy += samples[i] * samples[i];
        slopes += slope * slope;
      }
      whole.sums[cell + 1] = whole.sums[cell] + energy;
      treble.sums[cell + 1] = treble.sums[cell] + slopes;
    }
    int width = (int) Math.max(5, Math.min(15, Math.rint(Analysis.RATE / hertz / CELL)));
    whole.read(width);
    treble.read(width);
  }

  /** Whether the string neither stopped nor gained much: the work of the fretting hand. */
  boolean isSoft() {
    return whole.rise < SOFT_DB && treble.rise < SOFT_DB + 1;
  }

  /** Whether it gained some energy with neither the stop nor the brightness that a pick brings. */
  boolean isHammered() {
    return whole.fall < SOFT_DB / 2 && !isHard() && treble.rise - whole.rise < SOFT_DB / 2;
  }

  boolean isHard() {
    return whole.rise > HARD_DB;
  }

  double fallDb() {
    return whole.fall;
  }

  double riseDb() {
    return whole.rise;
  }

  double trebleFallDb() {
    return treble.fall;
  }

  double trebleRiseDb() {
    return treble.rise;
  }

  /** Levels in decibels, relative to the lowest point near the onset. */
  private static final class Envelope {
    private final double[] sums = new double[CELLS + 1];
    private double fall;
    private double rise;

    private void read(int width) {
      int lowest = FIRST_TOUCH;
      for (int cell = FIRST_TOUCH; cell <= LAST_TOUCH; cell++) {
        lowest = power(cell, width) < power(lowest, width) ? cell : lowest;
      }
      double after = 0;
      for (int cell = CELLS_BEFORE + width / 2; cell + width <= CELLS; cell++) {
        after = Math.max(after, power(cell, 2 * width));
      }
      fall = 10 * Math.log10(power(FIRST_TOUCH / 2, FIRST_TOUCH) / power(lowest, width));
      rise = 10 * Math.log10(after / power(lowest, width));
    }

    private double power(int middle, int width) {
      int first = middle - width / 2;
      return (sums[first + width] - sums[first]) / width + Float.MIN_NORMAL;
    }
  }
}
