package org.strumcheck.engine.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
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

  /** Each band in bels above its frame's mean, so that how hard the player strums is left out. */
  List<Double> of(SampleHistory history, long end) {
    List<Double> envelopes = new ArrayList<>(COUNT);
    for (int frame = FRAMES - 1; frame >= 0; frame--) {
      double[] levels = levels(spectrum.analyse(history, end - (long) frame * HOP, WINDOW));
      double mean = Arrays.stream(levels).sum() / BANDS;
      Arrays.stream(levels).forEach(level -> envelopes.add(level - mean));
    }
    return List.copyOf(envelopes);
  }

  private static double[] levels(float[] power) {
    double[] levels = new double[BANDS];
    for (int band = 0; band < BANDS; band++) {
      double sum = LEAST_POWER;
      for (int bin = binAt(EDGES_HZ[band]); bin < binAt(EDGES_HZ[band + 1]); bin++) {
        sum += power[bin];
      }
      levels[band] = Math.log10(sum);
    }
    return levels;
  }

  private static int binAt(int hertz) {
    return Math.round((float) hertz * FFT_SIZE / Analysis.RATE);
  }
}
