package org.strumcheck.pedal.song;

import java.util.Set;
import java.util.regex.Pattern;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;

/**
 * How one sheet names its chords.
 *
 * @param continental whether {@code 7+} is a major seventh, as it is outside English
 */
record Notation(Set<Reading> readings, boolean continental) {
  /** For a first look at a sheet, which finds the chords of every notation. */
  static final Notation UNKNOWN = new Notation(Set.of(), false);

  private static final PitchClass B = new PitchClass(11);
  private static final Pattern ENGLISH_ALL_THE_SAME = Pattern.compile("[AE]m|Do");

  /** Whether it counts as a chord outside brackets, where it could be a word. */
  boolean admits(Written chord) {
    return !chord.isAlsoWord()
        || !readings.contains(chord.isSyllable() ? Reading.LETTERS : Reading.DO_RE_MI)
        || ENGLISH_ALL_THE_SAME.matcher(chord.text()).matches();
  }

  /** The English name of the chord, or of the nearest that the pedal can judge. */
  String name(Written chord, Notes notes) {
    return step(chord, notes).label();
  }

  Step step(Written chord, Notes notes) {
    if (chord.isDo() && readings.contains(Reading.LETTERS)) {
      return Step.parse(chord.text().replace("o", "dim"));
    }
    boolean lowered = chord.isBareLowerCase() && readings.contains(Reading.LOWER_MINOR);
    String text = (lowered ? "m" : "") + chord.suffix();
    if (continental) {
      text = text.replaceFirst("7\\+(?![0-9])", "7M");
    }
    Suffix suffix =
        Suffix.read(text)
            .orElse(new Suffix(Suffix.saysMinor(text) ? Quality.MINOR : Quality.MAJOR, false));
    Written.Root bass = chord.bass();
    String upper = name(chord.root()) + suffix.quality().suffix();
    String name = bass == null ? upper : upper + "/" + bassName(bass, ChordName.parse(upper));
    if (!suffix.exact()) {
      notes.onLine("\"%s\" was simplified to %s".formatted(chord.text(), name));
    } else if (text.endsWith("7+")) {
      notes.onLine(
          "\"%s\" was read as %s. Write maj7 if that is meant".formatted(chord.text(), name));
    }
    return Step.parse(name)
        .simplifiedFrom(suffix.exact() || !text.matches(Step.SUFFIX) ? null : text);
  }

  /** Sheets with H often keep the English G/B, and nobody means a B flat under G major. */
  private String bassName(Written.Root bass, ChordName over) {
    boolean natural = over.contains(B) && !over.contains(B.plus(-1));
    return bass.isPlainB() && natural ? "B" : name(bass);
  }

  private String name(Written.Root root) {
    if (root.isPlainB() && readings.contains(Reading.B_FLAT)) {
      return "Bb";
    }
    return (root.letter() == 'H' ? 'B' : root.letter()) + root.accidental();
  }
}
