package org.strumcheck.engine.event;

/** The part that a player is playing. */
public enum Mode {
  BASS,
  CHORDS,
  MELODY,
  /** Bass notes and chords by turns. */
  BOSSA,
  SILENCE
}
