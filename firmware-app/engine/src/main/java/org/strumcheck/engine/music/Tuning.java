package org.strumcheck.engine.music;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The open strings, from string 6 (thickest) to string 1. */
public record Tuning(List<Pitch> strings) {
  /** From the low B of a baritone to well above any playable top string. */
  private static final Pitch LOWEST = new Pitch(35);

  private static final Pitch HIGHEST = new Pitch(69);

  public static final Tuning STANDARD = parse("E2 A2 D3 G3 B3 E4");

  public Tuning {
    strings = List.copyOf(strings);
    if (strings.size() != Shape.STRINGS) {
      throw new NotationException(
          written(strings), "is not six pitches from the thickest string, as in E2 A2 D3 G3 B3 E4");
    }
    for (Pitch open : strings) {
      if (open.compareTo(LOWEST) < 0 || open.compareTo(HIGHEST) > 0) {
        throw new NotationException(
            open.toString(), "is outside the open strings' range, " + LOWEST + " to " + HIGHEST);
      }
    }
  }

  /** Reads six pitches, such as {@code D2 A2 D3 G3 B3 E4}. */
  public static Tuning parse(String text) {
    return new Tuning(Arrays.stream(text.strip().split("[\\s,]+", -1)).map(Pitch::parse).toList());
  }

  /** Well-known tunings by name, the commonest first. */
  public static Map<String, Tuning> presets() {
    Map<String, Tuning> presets = new LinkedHashMap<>();
    presets.put("Standard", STANDARD);
    presets.put("Drop D", parse("D2 A2 D3 G3 B3 E4"));
    presets.put("Half a step down", parse("Eb2 Ab2 Db3 Gb3 Bb3 Eb4"));
    presets.put("Drop D, half a step down", parse("Db2 Ab2 Db3 Gb3 Bb3 Eb4"));
    presets.put("A whole step down", parse("D2 G2 C3 F3 A3 D4"));
    presets.put("DADGAD", parse("D2 A2 D3 G3 A3 D4"));
    presets.put("Open G", parse("D2 G2 D3 G3 B3 D4"));
    presets.put("Open D", parse("D2 A2 D3 F#3 A3 D4"));
    return Collections.unmodifiableMap(presets);
  }

  /** The open pitch of a string numbered as guitarists do: 6 is the thickest. */
  public Pitch open(int string) {
    return strings.get(Shape.STRINGS - string);
  }

  /**
   * What the pedal calls a string: "5th string (A)". By its letter alone, "A string" would read as
   * any string.
   */
  public String labelOf(int string) {
    return ordinal(string) + " string (" + open(string).pitchClass() + ")";
  }

  /** A string's number as it is spoken, from "1st" to "6th". */
  public static String ordinal(int string) {
    return List.of("1st", "2nd", "3rd", "4th", "5th", "6th").get(string - 1);
  }

  /** A string by its letter: "G string", or "low E" where two strings share a letter. */
  public String nameOf(int string) {
    PitchClass letter = open(string).pitchClass();
    List<Integer> namesakes =
        Shape.LOW_TO_HIGH.stream().filter(s -> open(s).pitchClass().equals(letter)).toList();
    if (namesakes.size() == 1) {
      return letter + " string";
    }
    if (string == namesakes.get(0)) {
      return "low " + letter;
    }
    return (string == namesakes.get(namesakes.size() - 1) ? "high " : "middle ") + letter;
  }

  private static String written(List<Pitch> strings) {
    return strings.stream().map(Pitch::toString).collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return written(strings);
  }
}
