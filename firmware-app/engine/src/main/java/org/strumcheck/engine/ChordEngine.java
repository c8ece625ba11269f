package org.strumcheck.engine;

/** The method that judges chords. */
public enum ChordEngine {
  /** Mazhar's nearest neighbours on spectra whitened by PHAT-beta. */
  PAPER_PHAT,
  /** Mazhar's nearest neighbours on spectra whitened by linear prediction. */
  PAPER_LPC
}
