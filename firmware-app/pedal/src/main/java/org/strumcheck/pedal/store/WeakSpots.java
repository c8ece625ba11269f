package org.strumcheck.pedal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has gone wrong most of late, worst first. */
public record WeakSpots(List<Spot> spots) {
  public static final WeakSpots NONE = new WeakSpots(List.of());

  /**
   * A chord, or the change into it.
   *
   * @param from the chord that the change leaves; null for a chord that fails by itself
   * @param string the string most often at fault in {@code chord}; null if none was
   */
  public record Spot(
      @Nullable String from, String chord, int missed, int tries, @Nullable Integer string) {}

  public WeakSpots {
    spots = List.copyOf(spots);
  }
}
