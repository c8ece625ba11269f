package org.strumcheck.pedal.drill.strum;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.strumcheck.pedal.drill.beat.Meter;

/** Reads strum patterns as people type or paste them. */
final class PatternParser {
  private static final int LONGEST_TEXT = 400;
  private static final int MOST_BARS = 4;
  private static final Pattern METER = Pattern.compile("(\\d+)\\s*/\\s*(\\d+)\\s*:?");
  private static final Pattern SWING = Pattern.compile("\\(?\\b(swung|swing|shuffle)\\b\\)?");

  /** Spacing and punctuation, with the invisible marks that come with pasted text and emoji. */
  private static final Pattern FILLER = Pattern.compile("[\\s\\h,;\"'“”\\p{Cf}\\x{FE0E}\\x{FE0F}]");

  private PatternParser() {}

  static StrumPattern parse(String typed) {
    if (typed.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("A pattern has at most " + LONGEST_TEXT + " letters");
    }
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    Matcher signature = METER.matcher(text);
    Meter meter =
        signature.find()
            ? Meter.parse(signature.group(1) + "/" + signature.group(2))
            : Meter.FOUR_FOUR;
    boolean swung = SWING.matcher(text).find();
    String body = SWING.matcher(signature.replaceFirst("")).replaceAll("").replace("straight", "");
    List<String> bars =
        Arrays.stream(body.split("[|\\r\\n]", -1))
            .map(PatternParser::slots)
            .filter(slots -> !slots.isEmpty())
            .map(slots -> fitted(slots, meter))
            .toList();
    if (bars.stream().allMatch(bar -> bar.matches("-*"))) {
      throw new IllegalArgumentException("A pattern needs at least one stroke, as in D-DU-UDU");
    }
    if (bars.size() > MOST_BARS) {
      throw new IllegalArgumentException("A pattern has at most " + MOST_BARS + " bars");
    }
    if (swung && bars.stream().noneMatch(bar -> StrumPattern.canSwing(meter, bar.length()))) {
      throw new IllegalArgumentException(
          "Swing delays every second slot: in %s it needs a bar of %d"
              .formatted(meter, 2 * meter.pulses()));
    }
    return new StrumPattern(meter, bars, swung);
  }

  /** A phone turns two hyphens into a long dash, so that stands for two rests. */
  private static String slots(String bar) {
    String letters =
        bar.replace("down", "d").replace("up", "u").replace("rest", "-").replace("—", "--");
    return FILLER
        .matcher(letters)
        .replaceAll("")
        .codePoints()
        .mapToObj(PatternParser::slot)
        .collect(Collectors.joining());
  }

  private static String slot(int letter) {
    return switch (letter) {
      case 'd', 'v', '↓', '⬇' -> "D";
      case 'u', '^', '↑', '⬆' -> "U";
      case 'x', '×' -> "X";
      case '-', '.', '_', '·', '–', '−', '‐' -> "-";
      default ->
          throw new IllegalArgumentException(
              "\"%s\" is not a stroke: use D for down, U for up, X for muted and - for a rest"
                  .formatted(Character.toString(letter).toUpperCase(Locale.ROOT)));
    };
  }

  private static String fitted(String slots, Meter meter) {
    if (meter.slotCounts().contains(slots.length())) {
      return slots;
    }
    String swinging = asTheHandSwings(slots);
    if (slots.matches("[DU]+") && meter.slotCounts().contains(swinging.length())) {
      return swinging;
    }
    String counts =
        meter.slotCounts().stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", "))
            .replaceFirst(", (\\d+)$", " or $1");
    throw new IllegalArgumentException(
        "A bar of %s has %s slots, but %s has %d. Write - for each rest, and | between bars"
            .formatted(meter, counts, slots, slots.length()));
  }

  /**
   * "D DU UDU" leaves out its rests. The hand keeps moving, down and up in turn, which gives them.
   */
  private static String asTheHandSwings(String strokes) {
    StringBuilder slots = new StringBuilder();
    for (int i = 0; i < strokes.length(); i++) {
      if ((strokes.charAt(i) == 'D') != (slots.length() % 2 == 0)) {
        slots.append(StrumPattern.REST);
      }
      slots.append(strokes.charAt(i));
    }
    return slots.length() % 2 == 0 ? slots.toString() : slots.toString() + StrumPattern.REST;
  }
}
