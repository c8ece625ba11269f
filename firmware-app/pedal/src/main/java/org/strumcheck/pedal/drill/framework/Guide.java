package org.strumcheck.pedal.drill.framework;

/**
 * What a lesson or Today asks for, shown beside the drill that it is running.
 *
 * @param done towards {@code wanted}, in chords, changes, bars, strings or seconds
 * @param counted whether the figures mean something to the player, or only fill a bar
 */
public record Guide(String title, String goal, int done, int wanted, boolean counted) {
  public Guide {
    done = Math.min(done, wanted);
  }
}
