package org.strumcheck.pedal.drill.strum;

import java.util.List;

/** A time signature. The tempo counts its beats, and the click sounds its pulses. */
public enum Meter {
  FOUR_FOUR("4/4", 4, 4, List.of(4, 8, 12, 16)),
  THREE_FOUR("3/4", 3, 3, List.of(3, 6, 9, 12)),
  SIX_EIGHT("6/8", 2, 6, List.of(6, 12));

  private final String signature;
  final int beats;
  final int pulses;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Integer> slotCounts;

  Meter(String signature, int beats, int pulses, List<Integer> slotCounts) {
    this.signature = signature;
    this.beats = beats;
    this.pulses = pulses;
    this.slotCounts = slotCounts;
  }

  @Override
  public String toString() {
    return signature;
  }
}
