package org.strumcheck.engine.chord;

/** What the judge weighs against the pitches' log-odds. All are log-odds themselves. */
public enum Cost {
  /** One of the mistakes that learners are known to make on a shape. */
  TYPICAL_MISTAKE,
  DEAD_STRING,
  /** Once the hand has missed an outer string, missing its neighbour too is no surprise. */
  FURTHER_MISSED_STRING,
  STRAY_OPEN_STRING,
  /** A finger one fret out, or not down at all. */
  NEAR_FRET,
  ANY_FRET,
  /** Supposing that the player went for another chord altogether. */
  ANOTHER_CHORD,
  /** Added to a dead or stray string's cost under a name, which leaves more ways to mishear. */
  BENEFIT_OF_A_NAME,
  /** Red has to beat every innocent explanation by this much. */
  MARGIN_FOR_WRONG,
  /** How unlikely a foreign note may be, and still count where the chord's name speaks for it. */
  FAINT_FOREIGN_NOTE
}
