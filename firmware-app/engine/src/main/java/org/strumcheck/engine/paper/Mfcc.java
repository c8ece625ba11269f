package org.strumcheck.engine.paper;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;

/** Mel-frequency cepstral coefficients: the baseline of Barbancho and others, section 3. */
final class Mfcc {
  /** The paper takes 15 and drops the first, which is only the level. */
  static final int COEFFICIENTS = 14;

  private static final int FILTERS = 40;
  private static final double MEL_SPACING = mel(Analysis.RATE / 2.0) / (FILTERS + 1);

  private Mfcc() {}

  static double[] of(double[] psd) {
    double[] energies = melEnergies(psd);
    double[] cepstrum = new double[COEFFICIENTS];
    for (int filter = 0; filter < FILTERS; filter++) {
      double level = Math.log10(energies[filter]);
      for (int c = 0; c < COEFFICIENTS; c++) {
        cepstrum[c] += level * Math.cos(Math.PI * (c + 1) * (filter + 0.5) / FILTERS);
      }
    }
    return cepstrum;
  }

  /** The triangles overlap by half, so each bin is shared between the two centres around it. */
  private static double[] melEnergies(double[] psd) {
    double[] withEdges = new double[FILTERS + 2];
    for (int bin = 0; bin < psd.length; bin++) {
      double position = mel(Spectrogram.hertzOf(bin)) / MEL_SPACING;
      int below = (int) position;
      withEdges[below] += psd[bin] * (below + 1 - position);
      withEdges[below + 1] += psd[bin] * (position - below);
    }
    return Arrays.copyOfRange(withEdges, 1, FILTERS + 1);
  }

  private static double mel(double hertz) {
    return 2595 * Math.log10(1 + hertz / 700);
  }
}
