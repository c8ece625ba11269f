package org.strumcheck.pedal.song;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the lines that are full of note names and hold no chord to play. */
final class Diagrams {
  private static final Pattern STAFF =
      Pattern.compile(
          " *(?:[A-Ha-h1-6ЕАВН][#b]?[1-4]?)? *[|:\\[]*+([-–—0-9|:hpbrsxXv/\\\\~^*()<>.=o ]*+)");

  /** A string's name and a bar, and then no other note. It may be drawn with any sign, or none. */
  private static final Pattern STRING =
      Pattern.compile(" *[A-Ha-h][#b]? *[|:│‖]++([\\P{L}hpbrsxXv]*+)");

  private static final Pattern FRETS_OR_RULE =
      Pattern.compile("[0-9](?!\\.(?!\\.))|[=_─]{3}|\\.{5}");
  private static final Pattern OPEN_STRINGS =
      Pattern.compile(
          "(?i)\\W*(?:[ED]\\W*A\\W*D\\W*G\\W*[BH]\\W*E|D\\W*A\\W*D\\W*(?:G|F#)\\W*A\\W*D"
              + "|Eb\\W*Ab\\W*Db\\W*Gb\\W*Bb\\W*Eb|D#\\W*G#\\W*C#\\W*F#\\W*A#\\W*D#"
              + "|[DC]\\W*G\\W*C\\W*F\\W*A\\W*D|C#\\W*F#\\W*B\\W*E\\W*G#\\W*C#"
              + "|E\\W*[BH]\\W*G\\W*D\\W*A\\W*E)\\W*");
  private static final Pattern TUNING =
      Pattern.compile(
          "(?iuU)\\b(?:tuning|tuned|tune (?:down|up|to)|drop(?:ped)? [A-D]|(?:half|whole)[- ]step|(?:1|1/2|one|full) (?:step|tone) down"
              + "|afinação|afinación|stimmung|accordage|accordatura|ladění|strój|строй)\\b");
  private static final Pattern SIX_NOTES =
      Pattern.compile("(?:^|[(:] *)(?:[A-Ha-h][#b]?[-, ]*){6}\\)? *$");
  private static final Pattern FINGERING =
      Pattern.compile(
          " *[A-H][^ :=]{0,11}(?: *[-:=] *| +)[\\[(]?(?:[xX0-9]{6}|(?:[xX0-9]{1,2}[-. ]){5}[xX0-9]{1,2})"
              + "(?![0-9]).*");
  private static final Pattern NO_DASH = Pattern.compile("[^-–—]");
  private static final Pattern NAMES_THE_STRINGS =
      Pattern.compile("(?i) *(standard|open|guitar *:|strings *:).*");

  private Diagrams() {}

  /** "G --- D ---" is chords: tablature has frets among its dashes, or nothing after them. */
  static boolean isTablature(String line) {
    Matcher string = STRING.matcher(line);
    if (string.matches()
        && FRETS_OR_RULE.matcher(string.group(1).replaceAll(Tokeniser.TIMES, "")).find()) {
      return true;
    }
    Matcher staff = STAFF.matcher(line);
    if (!staff.lookingAt() || NO_DASH.matcher(staff.group(1)).replaceAll("").length() < 3) {
      return false;
    }
    boolean fretted = staff.group(1).matches(".*[-–—][0-9].*");
    boolean ruled = line.matches(" *\\S{0,3} ?[|:\\[]+[-–—].*");
    return fretted || ruled || staff.end() == line.length();
  }

  /**
   * A tuning, or a chord's frets.
   *
   * @param above the line before, which may say "Tuning:" and no more
   */
  static boolean isLegend(String line, String above) {
    // "Tuning: standard" has said it all, so what follows is the song.
    boolean announced =
        (TUNING.matcher(above).find() && !above.matches("(?i).*: *standard\\W*"))
            || NAMES_THE_STRINGS.matcher(line).matches();
    boolean headed = above.isBlank() || !line.contains("  ");
    return TUNING.matcher(line).find()
        || (OPEN_STRINGS.matcher(line).matches() && headed && !line.contains("|"))
        || (announced && !SIX_NOTES.matcher(above).find() && SIX_NOTES.matcher(line.strip()).find())
        || FINGERING.matcher(line).matches();
  }

  /** One tuning is also a likely row of chords. */
  static boolean couldBeChords(String line, String above) {
    return line.matches(" *D +A +D +G +A +D") && !TUNING.matcher(above).find();
  }
}
