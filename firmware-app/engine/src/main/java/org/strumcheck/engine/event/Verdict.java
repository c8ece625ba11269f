package org.strumcheck.engine.event;

/** How a stroke compares with its target. */
public enum Verdict {
  CORRECT,
  /**
   * The right chord, but a string is dead, or a chord tone rings where a string should be silent. A
   * lenient strictness passes some of these.
   */
  FLAWED,
  /** A note outside the chord, or another chord. */
  WRONG,
  /** The evidence is too thin to blame anyone. */
  UNSURE
}
