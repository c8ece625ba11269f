package org.strumcheck.engine.paper;

import org.strumcheck.engine.dsp.Analysis;

/** Both papers count samples at 44.1 kHz. Their sizes are kept here by duration. */
final class PaperRate {
  private static final double HERTZ = 44_100;

  private PaperRate() {}

  static int scaled(int paperSamples) {
    return Analysis.samples(paperSamples / HERTZ);
  }

  /** The shortest power of two whose bins are at least as close as those of a paper's DFT. */
  static int fftSize(int paperLength) {
    return Integer.highestOneBit(2 * scaled(paperLength) - 1);
  }
}
