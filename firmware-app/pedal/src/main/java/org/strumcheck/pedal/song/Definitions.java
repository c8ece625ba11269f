package org.strumcheck.pedal.song;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.strumcheck.engine.music.Shape;

/** The shapes that a ChordPro sheet defines for the guitar. */
final class Definitions {
  private static final Pattern FRETS =
      Pattern.compile(
          "(?i)(?:base[-_]fret:? +([0-9]{1,2}) +)?frets:?((?: +(?:-?[0-9]{1,2}|[-xN])){6})(?! +[0-9x])(?: .*)?");
  private static final Pattern COPY = Pattern.compile("copy(?:all)? +(\\S+).*");
  private static final Pattern LABELLED =
      Pattern.compile("[^=,]{1,16}=[-xX0-9]{6,17}|[xX0-9][-xX0-9]{5,16}");

  private final Map<String, Shape> shapes = new HashMap<>();
  private final Map<String, String> copies = new HashMap<>();

  /** ChordPro counts a definition's frets from its base fret, which is fret 1. */
  void add(String definition, Notes notes) {
    String[] parts = definition.split(":? +", 2);
    String how = parts.length > 1 ? parts[1] : "";
    Matcher frets = FRETS.matcher(how);
    Matcher copy = COPY.matcher(how);
    if (frets.find() && parts[0].matches("[^=,|]{1,16}")) {
      int base = frets.group(1) == null ? 1 : Math.max(1, Integer.parseInt(frets.group(1)));
      try {
        shapes.put(
            parts[0],
            Shape.parse(
                Arrays.stream(frets.group(2).strip().split(" +", -1))
                    .map(cell -> cell.matches("[0-9]+") ? fret(Integer.parseInt(cell), base) : "x")
                    .collect(Collectors.joining(" "))));
      } catch (IllegalArgumentException e) {
        notes.onLine(String.valueOf(e.getMessage()));
      }
    } else if (copy.matches() && (has(copy.group(1)) || Written.read(copy.group(1)).isPresent())) {
      copies.put(parts[0], original(copy.group(1)));
    } else if (!how.startsWith("keys")) {
      notes.onLine("the definition does not give six frets, and was left out");
    }
  }

  private static String fret(int written, int base) {
    return String.valueOf(written == 0 ? 0 : written + base - 1);
  }

  boolean has(String name) {
    return shapes.containsKey(name) || copies.containsKey(name);
  }

  /** The name that this one is a copy of, or else itself. */
  String original(String name) {
    return copies.getOrDefault(name, name);
  }

  Optional<Shape> shape(String name) {
    return Optional.ofNullable(shapes.get(name));
  }

  /** A shape written in place, as a progression has it: {@code x32010} or {@code Fmini=xx3211}. */
  static Optional<Step> inPlace(String word) {
    try {
      return LABELLED.matcher(word).matches() ? Optional.of(Step.parse(word)) : Optional.empty();
    } catch (IllegalArgumentException notFrets) {
      return Optional.empty();
    }
  }
}
