package org.strumcheck.engine.strings;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * Finds the click of a pick in the gaps between the partials that already ring. Unlike the gesture
 * tracker it never joins slow picks into one sweep.
 */
final class Attacks {
  private static final int SIZE = 512;

  /** The click is this far behind the newest sample when it is first noticed. */
  static final int LAG = Analysis.samples(0.014);

  private static final int LOWEST_BIN = 2;
  private static final int BINS = 200;

  /** Frames. A bin must pass its highest in all of them but the newest, so beats do not count. */
  private static final int REMEMBERED = 8;

  /** A ratio of powers that noise seldom passes. */
  private static final double RISE = 2;

  /** Powers: 85 dB below full scale, and 65 dB below the loudest bin. */
  private static final double SILENCE = 3e-9;

  private static final double MASKED = 3e-7;

  /** The mean rise beyond {@link #RISE}, in decibels. */
  private static final double CLICK = 0.8;

  private final Spectrum spectrum = new Spectrum(SIZE);
  private final float[][] earlier = new float[REMEMBERED][BINS];
  private int frames;

  /** Call every 10 ms. True for the two or three frames in which an attack comes in. */
  boolean hears(SampleHistory history) {
    float[] power = spectrum.analyse(history, history.end(), SIZE);
    double floor = SILENCE;
    for (int bin = LOWEST_BIN; bin < BINS; bin++) {
      floor = Math.max(floor, MASKED * power[bin]);
    }
    double risen = 0;
    double weights = 0;
    for (int bin = LOWEST_BIN; bin < BINS; bin++) {
      double highest = floor;
      for (int back = 2; back <= REMEMBERED; back++) {
        highest = Math.max(highest, earlier[Math.floorMod(frames - back, REMEMBERED)][bin]);
      }
      double weight = 1 / Math.sqrt(bin);
      weights += weight;
      if (power[bin] > RISE * highest) {
        risen += weight * 10 * Math.log10(power[bin] / (RISE * highest));
      }
    }
    System.arraycopy(power, 0, earlier[frames++ % REMEMBERED], 0, BINS);
    return frames > REMEMBERED && risen > CLICK * weights;
  }
}
