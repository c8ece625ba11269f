package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.PackedList;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * How the balance of eight bands moves through a stroke's opening. It depends on the hand and the
 * guitar too much to be trained on in general, which is what makes it tell one player's strokes
 * apart.
 */
public final class BandEnvelopes {
  private static final int[] EDGES_HZ = {60, 160, 280, 470, 780, 1280, 2220, 3970, 7470};
  private static final int BANDS = EDGES_HZ.length - 1;

  /** With {@link OrderFeatures#SPAN}, these reach back to just before the first string. */
  private static final int FRAMES = 8;

  private static final int HOP = Analysis.samples(0.016);
  private static final int WINDOW = Analysis.samples(0.024);
  private static final int FFT_SIZE = 512;

  /** Keeps digital silence finite. */
  private static final double LEAST_POWER = 1e-12;

  public static final int COUNT = BANDS * FRAMES;

  private final Spectrum spectrum = new Spectrum(FFT_SIZE);
  private final double[] levels = new double[BANDS];
  private final float[] envelopes = new float[COUNT];

  /** Each band in bels above its frame's mean, so that how hard the player strums is left out. */
  PackedList of(SampleHistory history, long end) {
    for (int frame = 0; frame < FRAMES; frame++) {
      float[] power = spectrum.analyse(history, end - (FRAMES - 1L - frame) * HOP, WINDOW);
      double mean = 0;
      for (int band = 0; band < BANDS; band++) {
        levels[band] = level(power, band);
        mean += levels[band] / BANDS;
      }
      for (int band = 0; band < BANDS; band++) {
        envelopes[frame * BANDS + band] = (float) (levels[band] - mean);
      }
    }
    return new PackedList(envelopes, COUNT);
  }

  private static double level(float[] power, int band) {
    double sum = LEAST_POWER;
    for (int bin = binAt(EDGES_HZ[band]); bin < binAt(EDGES_HZ[band + 1]); bin++) {
      sum += power[bin];
    }
    return Math.log10(sum);
  }

  private static int binAt(int hertz) {
    return Math.round((float) hertz * FFT_SIZE / Analysis.RATE);
  }
}
