package org.strumcheck.pedal.drill;

import org.jspecify.annotations.Nullable;

/**
 * A minute of changes.
 *
 * @param chord the one to play next, which is {@code first} or {@code second}
 * @param best the personal best before this minute; 0 if there is none
 */
public record ChangesView(
    String first,
    String second,
    ChordCheckView chord,
    @Nullable String soundsAs,
    Phase phase,
    int secondsLeft,
    int changes,
    int best)
    implements DrillView {
  /** The first clean strum starts the clock. */
  public enum Phase {
    READY,
    RUNNING,
    DONE
  }
}
