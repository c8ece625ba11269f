package org.strumcheck.engine.music;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kind of a chord, commonest first. Intervals in brackets may be left out of a voicing. */
public enum Quality {
  MAJOR("0 4 7", "", "maj", "major", "M"),
  MINOR("0 3 7", "m", "min", "minor", "mi", "-"),
  POWER("0 7", "5"),
  SEVENTH("0 4 (7) 10", "7", "dom7"),
  MINOR_SEVENTH("0 3 (7) 10", "m7", "min7", "minor7", "mi7", "-7"),
  MAJOR_SEVENTH("0 4 (7) 11", "maj7", "major7", "M7", "ma7", "Δ", "Δ7", "7M"),
  SUS4("0 5 7", "sus4", "sus", "4"),
  SUS2("0 2 7", "sus2"),
  ADD9("0 2 4 (7)", "add9", "add2"),
  SIXTH("0 4 (7) 9", "6", "maj6", "M6"),
  MINOR_SIXTH("0 3 (7) 9", "m6", "min6", "-6"),
  SEVENTH_SUS4("0 5 (7) 10", "7sus4", "7sus"),
  NINTH("0 2 4 (7) 10", "9"),
  DIMINISHED("0 3 6", "dim", "°", "o"),
  DIMINISHED_SEVENTH("0 3 6 9", "dim7", "°7", "o7"),
  HALF_DIMINISHED("0 3 6 10", "m7b5", "min7b5", "m7-5", "ø", "ø7"),
  AUGMENTED("0 4 8", "aug", "+"),
  MINOR_NINTH("0 2 3 (7) 10", "m9", "min9"),
  MAJOR_NINTH("0 2 4 (7) 11", "maj9", "M9"),
  MINOR_ADD9("0 2 3 (7)", "madd9", "madd2"),
  MINOR_MAJOR_SEVENTH("0 3 (7) 11", "mmaj7", "mM7", "minmaj7"),
  SIX_NINE("0 2 4 (7) 9", "69", "6/9", "6add9"),
  SEVENTH_SHARP_NINE("0 3 4 (7) 10", "7#9"),
  SEVENTH_FLAT_NINE("0 1 4 (7) 10", "7b9"),
  SEVENTH_SHARP_FIVE("0 4 8 10", "7#5", "aug7", "+7"),
  ELEVENTH("0 (2) (4) 5 (7) 10", "11", "9sus4"),
  MINOR_ELEVENTH("0 (2) 3 5 (7) 10", "m11", "min11"),
  THIRTEENTH("0 (2) 4 (7) 9 10", "13"),

  /** Song sheets write C2 for both Csus2 and Cadd9. What is heard is named as one of those. */
  SECOND("0 2 (4) 7", "2");

  private final int tones;
  private final int essentialTones;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Quality(String intervals, String... spellings) {
    this.tones = mask(intervals.replaceAll("[()]", ""));
    this.essentialTones = mask(intervals.replaceAll(" \\(\\d+\\)", ""));
    this.spellings = List.of(spellings);
  }

  private static int mask(String intervals) {
    return Arrays.stream(intervals.split(" ", -1)).mapToInt(i -> 1 << Integer.parseInt(i)).sum();
  }

  /** Case matters only for a lone m: M7 is major and m7 minor, but MAJ7 and Min7 are clear. */
  static Optional<Quality> parse(String text) {
    String exact = text.replaceAll("[()\\h]", "").replace('♭', 'b').replace('♯', '#');
    String lower = exact.toLowerCase(Locale.ROOT);
    return spelt(exact).or(() -> lower.matches("m([0-9].*)?") ? Optional.empty() : spelt(lower));
  }

  private static Optional<Quality> spelt(String spelling) {
    return Arrays.stream(values()).filter(q -> q.spellings.contains(spelling)).findFirst();
  }

  /** Bit n is set if the interval of n semitones belongs to the chord. */
  int tones() {
    return tones;
  }

  int essentialTones() {
    return essentialTones;
  }

  /** What follows the root in a chord's name. */
  public String suffix() {
    return spellings.get(0);
  }
}
