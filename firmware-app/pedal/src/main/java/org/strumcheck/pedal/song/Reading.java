package org.strumcheck.pedal.song;

/** One answer to a question that a sheet may leave open. */
public enum Reading {
  B_FLAT("Read B as B flat"),
  B_NATURAL("Read B as B natural"),
  LOWER_MINOR("Read lower case as minor"),
  LOWER_MAJOR("Read lower case as major"),
  DO_RE_MI("Read Do as C"),
  LETTERS("Read Do as D diminished");

  private final String offer;

  Reading(String offer) {
    this.offer = offer;
  }

  public String offer() {
    return offer;
  }

  public Reading opposite() {
    return switch (this) {
      case B_FLAT -> B_NATURAL;
      case B_NATURAL -> B_FLAT;
      case LOWER_MINOR -> LOWER_MAJOR;
      case LOWER_MAJOR -> LOWER_MINOR;
      case DO_RE_MI -> LETTERS;
      case LETTERS -> DO_RE_MI;
    };
  }
}
