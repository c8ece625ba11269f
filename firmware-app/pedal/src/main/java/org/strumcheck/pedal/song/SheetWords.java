package org.strumcheck.pedal.song;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a song sheet's chords from its lyrics and its marks. */
final class SheetWords {
  /** Has a chord's form, even if the kind of chord is unknown. H is the German B. */
  private static final Pattern CHORD_LIKE =
      Pattern.compile("[A-H](?:maj|min|dim|aug|sus|add|alt|no[35]|/[A-H]|[mM0-9#b♯♭+°øΔ()/])*+");

  /** No chord, the same bar again, beats and bar lines. */
  private static final Pattern MARK = Pattern.compile("(?i)n\\.?c\\.?|tacet|[-–—%/.:|~>*]*");

  private static final Pattern TIMES = Pattern.compile("(?i)[x×]([1-9][0-9]?)|([1-9][0-9]?)[x×]");
  private static final int LONGEST_WORD = 32;

  private SheetWords() {}

  /** The words of a line, out of their brackets, with each repeat sign as a word. */
  static List<String> of(String line) {
    String spaced =
        line.replaceAll("(?i)\\b(x) (?=[0-9])", "$1")
            .replaceAll(":?\\|++:?", " $0 ")
            .replaceAll(":\\|++:", ":| |:")
            .replaceAll("\\|++", "|");
    return Arrays.stream(spaced.split("[\\s,\uFFFD]+|[-–](?=[A-G])", -1))
        .map(SheetWords::bare)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static String bare(String word) {
    String bare = word.replaceFirst("^\\(", "").replace("*", "");
    return bare.contains("(") ? bare : bare.replace(")", "");
  }

  static boolean isMark(String word) {
    return MARK.matcher(word).matches() || TIMES.matcher(word).matches();
  }

  /** What "x3" or "3x" says; 1 for any other word. */
  static int times(String word) {
    Matcher times = TIMES.matcher(word);
    return times.matches() ? Integer.parseInt(word.replaceAll("[^0-9]", "")) : 1;
  }

  /** Whether most words are chords. "A day" and "Am I" are lyrics. */
  static boolean areChords(List<String> words) {
    List<String> unmarked = words.stream().filter(word -> !isMark(word)).toList();
    long chords =
        unmarked.stream()
            .filter(word -> word.length() <= LONGEST_WORD && CHORD_LIKE.matcher(word).matches())
            .count();
    return 2 * chords > unmarked.size();
  }
}
