package org.strumcheck.pedal.drill.beat;

import java.util.Arrays;
import java.util.List;

/** A time signature. The tempo counts its beats, and the click sounds its pulses. */
public enum Meter {
  FOUR_FOUR("4/4", 4, 4, List.of(4, 8, 12, 16)),
  THREE_FOUR("3/4", 3, 3, List.of(3, 6, 9, 12)),
  TWO_FOUR("2/4", 2, 2, List.of(2, 4, 6, 8)),
  SIX_EIGHT("6/8", 2, 6, List.of(6, 12)),
  TWELVE_EIGHT("12/8", 4, 12, List.of(4, 12, 24));

  private final String signature;
  private final int beats;
  private final int pulses;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> slotCounts;

  Meter(String signature, int beats, int pulses, List<Integer> slotCounts) {
    this.signature = signature;
    this.beats = beats;
    this.pulses = pulses;
    this.slotCounts = slotCounts;
  }

  /** Throws {@link IllegalArgumentException} with a message for the player. */
  public static Meter parse(String signature) {
    return Arrays.stream(values())
        .filter(meter -> meter.signature.equals(signature))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The time must be 4/4, 3/4, 2/4, 6/8 or 12/8, not " + signature));
  }

  public int beats() {
    return beats;
  }

  public int pulses() {
    return pulses;
  }

  /** How many slots a bar of a strum pattern may have. */
  public List<Integer> slotCounts() {
    return slotCounts;
  }

  @Override
  public String toString() {
    return signature;
  }
}
