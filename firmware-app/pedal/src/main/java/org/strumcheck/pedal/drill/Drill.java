package org.strumcheck.pedal.drill;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Target;

/**
 * One way to practise. Every call comes on the drill thread, so a drill needs no locks, and must
 * never wait. The last four methods are asked about fifty times a second.
 */
public interface Drill {

  default void heard(Event event) {}

  default void stomped(Stomp stomp) {}

  /** A request from the page. Throws {@link IllegalArgumentException} to refuse it. */
  default void act(String action, Map<String, String> arguments) {
    throw new IllegalArgumentException("This drill has no action called \"" + action + '"');
  }

  /** Time has passed, and settings may have changed. Comes at least every 20 ms. */
  default void tick() {}

  /** The player is leaving this drill, or the pedal is stopping. */
  default void stop() {}

  /** The chance to overrule the player's settings. */
  default ListenerSettings listening(ListenerSettings chosen) {
    return chosen;
  }

  /** What strokes are judged against; null for no verdicts. */
  @Nullable Target target();

  DrillView view();

  Set<Led> leds();

  Feet feet();
}
