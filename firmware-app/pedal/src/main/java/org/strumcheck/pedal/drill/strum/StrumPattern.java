package org.strumcheck.pedal.drill.strum;

import java.util.List;
import org.strumcheck.pedal.drill.beat.Meter;

/**
 * What the strumming hand does, such as {@code 4/4 D-DU-UDU swung}.
 *
 * @param bars each divided into equal slots: D down, U up, X a muted stroke either way, - a rest
 */
public record StrumPattern(Meter meter, List<String> bars, boolean swung) {
  public static final char REST = '-';
  public static final char MUTED = 'X';

  /** Triplet swing: the first of each pair takes two thirds. */
  private static final double SWING_DELAY = 1.0 / 3;

  public StrumPattern {
    bars = List.copyOf(bars);
  }

  /** Throws {@link IllegalArgumentException} with a message for the player. */
  public static StrumPattern parse(String text) {
    return PatternParser.parse(text);
  }

  /** The pattern repeats, so any bar from 0 up has slots. */
  public String bar(int index) {
    return bars.get(index % bars.size());
  }

  /** Where a slot falls in its bar, from 0 to 1. */
  public double place(int slot, int slots) {
    boolean delayed = swung && slot % 2 == 1 && canSwing(meter, slots);
    return (slot + (delayed ? SWING_DELAY : 0)) / slots;
  }

  static boolean canSwing(Meter meter, int slots) {
    return slots % (2 * meter.pulses()) == 0;
  }

  @Override
  public String toString() {
    return meter + " " + String.join("|", bars) + (swung ? " swung" : "");
  }
}
