package org.strumcheck.engine;

import org.strumcheck.engine.chord.Leniency;

/** How much of a chord has to sound. */
public enum Strictness {
  /** Every string counts. */
  STRICT,
  /** For rhythm playing: a partial stroke of the right chord passes. */
  RELAXED,
  /**
   * As a teacher would: the chord passes with its root and third, unless a string inside the sweep
   * is dead. A chord tone in the bass or a missed outer string is only a slip.
   */
  TEACHER;

  Leniency leniency() {
    return switch (this) {
      case STRICT -> Leniency.NONE;
      case RELAXED -> Leniency.UNCROSSED_STRINGS;
      case TEACHER -> Leniency.SLIPS;
    };
  }
}
