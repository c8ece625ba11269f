package org.strumcheck.pedal.follow;

/**
 * Where a player is in a song.
 *
 * @param step counts from 0, and on through every round
 * @param held whether that step's chord is in hand. If not, it is awaited, or another is being
 *     played in its place
 */
public record Position(int step, boolean held) {
  /** The step that the player has yet to reach. */
  public int awaited() {
    return held ? step + 1 : step;
  }
}
