package org.strumcheck.engine.chord;

/** Which flaws of the right chord are let pass. */
public enum Leniency {
  NONE,
  /** Strings that the hand never crossed. */
  UNCROSSED_STRINGS,
  /** All that {@link Teacher} takes for slips. */
  SLIPS
}
