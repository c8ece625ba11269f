package org.strumcheck.pedal.audio.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** The messages that call up one sound on an effects unit, written as {@code CC 0 1, PC 12}. */
public record MidiPatch(List<Change> changes) {
  public static final MidiPatch NONE = new MidiPatch(List.of());

  private static final int MOST_CHANGES = 8;
  private static final int HIGHEST = 127;
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?i)\\G[\\h\\s,;]*(?:PC[\\h#:]*([0-9]{1,3})|CC[\\h#:]*([0-9]{1,3})[\\h=:,]+([0-9]{1,3}))"
              + "(?![0-9])[\\h\\s,;]*");

  /** A control change, or with no value a program change. */
  public record Change(int number, @Nullable Integer value) {
    public Change {
      if (number > HIGHEST || (value != null && value > HIGHEST)) {
        throw new IllegalArgumentException("MIDI numbers run from 0 to " + HIGHEST);
      }
    }

    ShortMessage on(int channel) throws InvalidMidiDataException {
      return value == null
          ? new ShortMessage(ShortMessage.PROGRAM_CHANGE, channel - 1, number, 0)
          : new ShortMessage(ShortMessage.CONTROL_CHANGE, channel - 1, number, value);
    }

    @Override
    public String toString() {
      return value == null ? "PC " + number : "CC " + number + " " + value;
    }
  }

  public static MidiPatch parse(String text) {
    List<Change> changes = new ArrayList<>();
    Matcher found = CHANGE.matcher(text);
    int end = 0;
    while (changes.size() < MOST_CHANGES && found.find()) {
      changes.add(
          found.group(1) != null
              ? new Change(Integer.parseInt(found.group(1)), null)
              : new Change(Integer.parseInt(found.group(2)), Integer.valueOf(found.group(3))));
      end = found.end();
    }
    if (!text.substring(end).isBlank()) {
      throw new IllegalArgumentException(
          "Write up to " + MOST_CHANGES + " MIDI messages, such as PC 12 or CC 91 127");
    }
    return new MidiPatch(List.copyOf(changes));
  }

  @Override
  public String toString() {
    return changes.stream().map(Change::toString).collect(Collectors.joining(", "));
  }
}
