package org.strumcheck.engine;

/** How a violin's bowing and a piano's sustain pedal are heard. */
public enum ToneEngine {
  /** Classifiers on the partials and the noise between them. */
  LEARNT,
  /** The paper's limits on the harmonic-to-noise ratio. */
  PAPER
}
