package org.strumcheck.pedal.song;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;

/**
 * One chord of a progression, as a song sheet writes it. A name means the shape that is fingered,
 * so under a capo or in a lowered tuning it sounds as another chord.
 *
 * @param label what the player calls it
 * @param fullSuffix the sheet's own, such as {@code add4}, if the chord had to be simplified
 */
public record Step(String label, Target written, @Nullable String fullSuffix) {
  private static final int LONGEST_LABEL = 16;

  /** What a full suffix may be. None of these signs means anything else in a song's text. */
  static final String SUFFIX = "[\\p{L}0-9#+()/°-]{1,16}";

  public Step(String label, Target written) {
    this(label, written, null);
  }

  Step simplifiedFrom(@Nullable String suffix) {
    return new Step(label, written, suffix);
  }

  /** Its name on the sheet: Dadd4, where the pedal listens for D. */
  public String fullName() {
    return fullSuffix == null ? label : label.replaceFirst("^([A-G][#b]?)[^/]*", "$1" + fullSuffix);
  }

  /** D to Dadd4 is a change for the hand, although both are judged as D. */
  boolean isSameChord(Step other) {
    return written.equals(other.written) && Objects.equals(fullSuffix, other.fullSuffix);
  }

  /** Reads {@code Am}, {@code x02210}, or a shape with a label of its own: {@code Am=x02210}. */
  public static Step parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      Target target = Target.parse(text);
      // The engine would respell the sheet's A# as Bb.
      boolean tidy = target instanceof ChordName && text.matches("[A-G].{0,15}");
      return new Step(tidy ? text.replace('♯', '#').replace('♭', 'b') : target.toString(), target);
    }
    if (equals == 0 || equals > LONGEST_LABEL) {
      throw new IllegalArgumentException(
          "A shape's label has 1 to " + LONGEST_LABEL + " letters, as in Fmini=xx3211");
    }
    return new Step(text.substring(0, equals), Shape.parse(text.substring(equals + 1)));
  }

  /** What the listener should hear when this is fingered on that guitar. */
  public Target on(Fretboard fretboard) {
    return written instanceof ChordName name
        ? name.transposed(fretboard.capo().fret() + lowering(fretboard.tuning()))
        : written;
  }

  /**
   * How far the usual shapes have moved, in semitones. A dropped sixth string does not count. An
   * open tuning has shapes of its own, which players call by their sound.
   */
  private static int lowering(Tuning tuning) {
    List<Integer> shifts =
        IntStream.range(1, Shape.STRINGS)
            .mapToObj(string -> tuning.open(string).midi() - Tuning.STANDARD.open(string).midi())
            .distinct()
            .toList();
    return shifts.size() == 1 ? shifts.get(0) : 0;
  }

  @Override
  public String toString() {
    return written instanceof Shape && !label.equals(written.toString())
        ? label + "=" + written
        : label;
  }
}
