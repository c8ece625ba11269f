package org.strumcheck.engine.stroke;

/**
 * The tracker network's outputs, as log-odds, in order. A gesture is one movement of the hand: a
 * stroke, a scratch or a single note. Each cue speaks of the moment {@link #DELAY} frames ago.
 */
public enum Cue {
  /** A gesture starts. */
  START,
  /** A string is struck, whether or not it is the gesture's first. */
  PLUCK,
  /** The latest gesture has strings still to come. */
  SWEEPING,
  /** The latest gesture moves down. */
  DOWN,
  /** The latest gesture has crossed more than one string. */
  STRUM,
  /** The latest gesture's strings were all damped. */
  SCRATCH;

  /** Enough to hear that an attack has strings behind it, and leaves time to show its direction. */
  public static final int DELAY = 7;

  public static final int COUNT = values().length;

  /** Where this cue stands in a row of outputs. */
  @SuppressWarnings("EnumOrdinal") // The order is the model's format.
  public int column() {
    return ordinal();
  }
}
