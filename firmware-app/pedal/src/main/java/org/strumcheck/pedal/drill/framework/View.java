package org.strumcheck.pedal.drill.framework;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.store.Settings;

/**
 * Everything that the pedal shows and listens for at one moment. Immutable.
 *
 * @param drill the id of the active drill
 * @param target null while no verdicts are wanted
 * @param guide null unless a lesson or Today is running the drill
 */
public record View(
    String drill,
    DrillView content,
    Set<Led> leds,
    Feet feet,
    @Nullable Target target,
    ListenerSettings listening,
    InputStatus input,
    Settings settings,
    @Nullable Guide guide) {
  public View(
      String drill,
      DrillView content,
      Set<Led> leds,
      Feet feet,
      @Nullable Target target,
      ListenerSettings listening,
      InputStatus input,
      Settings settings) {
    this(drill, content, leds, feet, target, listening, input, settings, null);
  }

  public View withContent(DrillView other) {
    return new View(drill, other, leds, feet, target, listening, input, settings, guide);
  }
}
