package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.strumcheck.engine.music.ChordName;

/** Tells a sheet's notation from all its chords, and says where it had to assume. */
final class NotationGuess {
  /** How well a major or minor chord on each semitone of a major key belongs to it. */
  private static final int[] MAJOR_FIT = {2, 0, 1, 0, 1, 2, 0, 2, 0, 0, 0, 0};

  private static final int[] MINOR_FIT = {0, 0, 2, 0, 2, 0, 0, 0, 0, 2, 0, 0};
  private static final Pattern CONTINENTAL = Pattern.compile(".*(7M|[0-9]\\([0-9]|7/9|º).*");

  private final Set<Reading> chosen;
  private final Notes notes;
  private final Set<Reading> readings = EnumSet.noneOf(Reading.class);
  private final List<Reading> others = new ArrayList<>();
  private List<Written> chords;

  /**
   * @param chosen the player's own answers, which stand
   */
  NotationGuess(List<Written> found, Set<Reading> chosen, Notes notes) {
    this.chosen = chosen;
    this.notes = notes;
    chords = found;
    tellSyllables();
    chords = found.stream().distinct().filter(notation()::admits).toList();
    tellLowerCase();
    tellB();
  }

  Notation notation() {
    boolean continental =
        readings.contains(Reading.DO_RE_MI)
            || readings.contains(Reading.LOWER_MINOR)
            || anyRoot(root -> root.letter() == 'H')
            || any(chord -> CONTINENTAL.matcher(chord.text()).matches());
    return new Notation(Set.copyOf(readings), continental);
  }

  /** The readings that would change some chord. */
  List<Reading> others() {
    return List.copyOf(others);
  }

  private void tellSyllables() {
    long syllables = chords.stream().filter(chord -> chord.isSyllable() && !chord.isDo()).count();
    long letters = chords.stream().filter(chord -> !chord.isSyllable()).count();
    Reading guess = syllables >= letters ? Reading.DO_RE_MI : Reading.LETTERS;
    if (!any(Written::isDo)) {
      readings.add(guess);
    } else if (guess == Reading.DO_RE_MI) {
      settle(guess, syllables > 0, "Do was read as C");
    } else {
      settle(
          guess,
          false,
          "The other chords are letters, so Do was read as D diminished, or alone on a line as a word");
    }
  }

  private void tellLowerCase() {
    if (!any(Written::isBareLowerCase)) {
      return;
    }
    boolean capitals = any(chord -> !chord.root().lowerCase());
    boolean speltMinors = any(chord -> Suffix.saysMinor(chord.suffix()));
    if (!capitals && (speltMinors || readings.contains(Reading.DO_RE_MI))) {
      settle(Reading.LOWER_MAJOR, speltMinors, "Chords in lower case were read as major");
    } else {
      settle(
          Reading.LOWER_MINOR, capitals && !speltMinors, "Chords in lower case were read as minor");
    }
  }

  private void tellB() {
    if (!anyRoot(Written.Root::isPlainB)) {
      return;
    }
    boolean speltFlat = anyRoot(root -> root.letter() == 'B' && root.accidental().equals("b"));
    boolean usesH = anyRoot(root -> root.letter() == 'H');
    boolean german = usesH || anyRoot(root -> root.style() == Written.Style.GERMAN);
    boolean foreign =
        readings.contains(Reading.LOWER_MINOR) || any(chord -> chord.suffix().matches("mi[0-9]*"));
    int gain = fit(Reading.B_FLAT) - fit(Reading.B_NATURAL);
    if (!speltFlat && (german || (foreign && gain >= 0))) {
      settle(
          Reading.B_FLAT,
          usesH && gain >= 0,
          "B was read as B flat, as in German and Czech sheets");
    } else {
      boolean sure = speltFlat ? !usesH : !foreign && (gain <= 0 || !any(NotationGuess::isF));
      settle(
          Reading.B_NATURAL, sure, "B was read as B natural. German and Czech sheets mean B flat");
    }
  }

  /** A song with B flat in it nearly always has F. */
  private static boolean isF(Written chord) {
    return chord.root().letter() == 'F' && chord.root().accidental().isEmpty();
  }

  /** How well the chords keep to one key, if B is read so. */
  private int fit(Reading b) {
    Set<Reading> trial = EnumSet.of(b);
    trial.addAll(readings);
    Notation notation = new Notation(trial, false);
    int[] fits = new int[12];
    for (Written written : chords) {
      ChordName chord = ChordName.parse(notation.name(written, new Notes()));
      int[] fit = chord.contains(chord.root().plus(3)) ? MINOR_FIT : MAJOR_FIT;
      for (int key = 0; key < 12; key++) {
        fits[key] += fit[chord.root().plus(-key).semitone()];
      }
    }
    return Arrays.stream(fits).max().orElseThrow();
  }

  private void settle(Reading guess, boolean sure, String assumption) {
    Reading reading = chosen.contains(guess.opposite()) ? guess.opposite() : guess;
    readings.add(reading);
    if (!sure && !chosen.contains(reading)) {
      notes.onSheet(assumption);
    }
    // Nobody wants to be asked about the B of every English sheet.
    if (!sure || guess != Reading.B_NATURAL || reading != guess) {
      others.add(reading.opposite());
    }
  }

  private boolean any(Predicate<Written> test) {
    return chords.stream().anyMatch(test);
  }

  private boolean anyRoot(Predicate<Written.Root> test) {
    return chords.stream().flatMap(Written::roots).anyMatch(test);
  }
}
