package org.strumcheck.pedal.drill.framework;

import java.util.Optional;
import java.util.function.Function;

/**
 * A line that a drill puts in the foot menu, whichever drill is active.
 *
 * @param rank lower ones come first in their place
 * @param line asked each time the menu is drawn; empty to leave it out
 */
public record MenuOffer(Place place, int rank, Function<DrillContext, Optional<MenuItem>> line) {
  /** Where in the menu it goes. */
  public enum Place {
    /** The first list, above the active drill's options. */
    TOP,
    /** The list called "Drills", the jump, and "Recent". */
    DRILLS,
    /** The first list, below "Drills". */
    MAIN
  }
}
