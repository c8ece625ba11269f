package org.strumcheck.pedal.drill.chord;

import org.jspecify.annotations.Nullable;

/**
 * How one string of a shape sounded when it was picked alone.
 *
 * @param fret the one heard, counted from the capo; only with {@link Kind#WRONG_FRET}
 */
public record StringMark(int string, Kind kind, @Nullable Integer fret) {
  /** What a teacher would say of it. */
  public enum Kind {
    WAITING,
    RINGING,
    DEAD,
    BUZZING,
    WRONG_FRET
  }

  boolean needsMending() {
    return kind != Kind.WAITING && kind != Kind.RINGING;
  }
}
