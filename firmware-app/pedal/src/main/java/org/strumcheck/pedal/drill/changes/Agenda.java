package org.strumcheck.pedal.drill.changes;

import java.util.List;
import java.util.Optional;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.store.WeakSpots;

/** What a {@link WeakSpotsDrill} works through. */
public interface Agenda {
  /** Asked at the start of each round. */
  List<WeakSpots.Spot> spots();

  /** False once the guitar or the list has changed, so that the round must start again. */
  boolean isCurrent();

  /** For a chord that a spot names. */
  Goal goal(String chord);

  default String nameOf(Goal goal) {
    return goal.name();
  }

  default ListenerSettings listening(ListenerSettings chosen) {
    return chosen;
  }

  /** Where the right foot leads after the last spot, if not round again. */
  default Optional<MenuItem> wayBack() {
    return Optional.empty();
  }
}
