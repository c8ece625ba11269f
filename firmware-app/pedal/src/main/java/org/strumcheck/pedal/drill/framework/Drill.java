package org.strumcheck.pedal.drill.framework;

import java.util.List;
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

  /** A tap, timed from when the foot came down. Holds open the menu and the tuner instead. */
  default void stomped(Stomp stomp) {}

  /**
   * Whether a tap should come as the foot lands, before it is known not to be a hold. Say yes where
   * that is harmless, or where {@link #untap} can take it back. Otherwise it comes as the foot
   * lifts.
   */
  default boolean tapsOnPress(Stomp.Foot foot) {
    return false;
  }

  /** The last tap turned out to be the start of a hold. */
  default void untap() {}

  /** The menu or the tuner has opened. Until it closes, ticks come but no events or taps. */
  default void pause() {}

  /** What covered the drill has closed. */
  default void resume() {}

  /** What the player is meant to play next, for them to hear; null if there is nothing. */
  default @Nullable Example example() {
    return null;
  }

  /** What the menu offers, above the other drills, while this one is active. */
  default List<MenuItem> options() {
    return List.of();
  }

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

  /** Null unless this drill is leading the player through another. */
  default @Nullable Lent lent() {
    return null;
  }

  /** What strokes are judged against; null for no verdicts. */
  @Nullable Target target();

  DrillView view();

  Set<Led> leds();

  Feet feet();
}
