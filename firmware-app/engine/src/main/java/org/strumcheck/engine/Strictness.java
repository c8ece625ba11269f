package org.strumcheck.engine;

/** How much of a chord has to sound. */
public enum Strictness {
  /** Every string counts. */
  STRICT,
  /** For rhythm playing: a partial stroke of the right chord passes. */
  RELAXED
}
