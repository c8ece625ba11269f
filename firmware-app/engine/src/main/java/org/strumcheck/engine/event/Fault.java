package org.strumcheck.engine.event;

import org.jspecify.annotations.Nullable;

/**
 * What one string did wrong.
 *
 * @param string 6 is the low E, 1 the high E
 * @param fret the fret heard, counted from the capo; null for a muted string
 */
public record Fault(int string, Kind kind, @Nullable Integer fret) {

  /** The ways in which a string can differ from its target. */
  public enum Kind {
    MUTED,
    EXTRA,
    WRONG_FRET
  }
}
