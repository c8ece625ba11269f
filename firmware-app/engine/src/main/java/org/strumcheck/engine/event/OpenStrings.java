package org.strumcheck.engine.event;

import java.util.Map;

/**
 * How far out each string is, from a strum of the open strings. It is sent several times as the
 * strum rings, each time more exact.
 *
 * @param cents above the open pitch, capo included, by string; those not heard are left out
 */
public record OpenStrings(double time, Map<Integer, Double> cents) implements Event {
  public OpenStrings {
    cents = Map.copyOf(cents);
  }
}
