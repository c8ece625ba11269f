package org.strumcheck.engine;

/** The method that judges chords. */
public enum ChordEngine {
  /** A network that hears each pitch, and a search over fingerings. The default. */
  LEARNT,
  /** Mazhar's nearest neighbours on spectra whitened by PHAT-beta. */
  PAPER_PHAT,
  /** Mazhar's nearest neighbours on spectra whitened by linear prediction. */
  PAPER_LPC
}
