package org.strumcheck.pedal.store;

/**
 * The most changes in a minute between two chords; 0 if there is none.
 *
 * @param cleanOnly whether it was counted the old way, so that the player made at least this many
 */
public record PersonalBest(int changes, boolean cleanOnly) {
  public static final PersonalBest NONE = new PersonalBest(0, false);
}
