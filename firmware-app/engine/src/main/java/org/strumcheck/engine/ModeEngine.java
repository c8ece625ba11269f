package org.strumcheck.engine;

/** How the playing mode is decided. */
public enum ModeEngine {
  /** The paper's frame classifier, weighed together with the strokes and notes that were heard. */
  CONTEXT,
  /** The paper's method alone. */
  PAPER
}
