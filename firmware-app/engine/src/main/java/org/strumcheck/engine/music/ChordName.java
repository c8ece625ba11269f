package org.strumcheck.engine.music;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A chord as it sounds, whatever the capo or tuning. The bass is the root unless it says /bass. */
public record ChordName(PitchClass root, Quality quality, PitchClass bass) implements Target {
  private static final int LONGEST = 32;
  private static final Quality[] QUALITIES = Quality.values();
  private static final Pattern WRITTEN =
      Pattern.compile("(%1$s)(.*?)(?:/\\h*(%1$s))?".formatted(PitchClass.PATTERN));

  public ChordName(PitchClass root, Quality quality) {
    this(root, quality, root);
  }

  /**
   * Reads names as people type them: {@code am}, {@code A min}, {@code B♭}, {@code C sharp}, {@code
   * D/F#}.
   */
  public static ChordName parse(String text) {
    Matcher written =
        WRITTEN.matcher(
            text.strip()
                .replaceFirst("(?i)[\\h-]?flat", "b")
                .replaceFirst("(?i)[\\h-]?sharp", "#"));
    if (text.length() > LONGEST || !written.matches()) {
      throw new NotationException(
          text, "is not a chord: start with a root from A to G, as in Am, F#7 or D/F#");
    }
    PitchClass root = PitchClass.parse(written.group(1));
    Quality quality =
        Quality.parse(written.group(2))
            .orElseThrow(
                () ->
                    new NotationException(
                        text, "is not a known kind of chord: try m, 7, m7, maj7, 5, sus4 or add9"));
    String bass = written.group(3);
    return new ChordName(root, quality, bass == null ? root : PitchClass.parse(bass));
  }

  /** The commonest name for some pitches, preferring one whose root is the lowest of them. */
  public static Optional<ChordName> of(Collection<Pitch> pitches) {
    if (pitches.isEmpty()) {
      return Optional.empty();
    }
    PitchClass lowest = Collections.min(pitches).pitchClass();
    ChordName inversion = null;
    int fromLowest = intervals(pitches, lowest);
    for (Quality quality : QUALITIES) {
      for (int interval = 0; interval < 12; interval++) {
        int fromRoot = (fromLowest >> interval | fromLowest << (12 - interval)) & 0xfff;
        if (spells(fromRoot, quality, 1)) {
          ChordName chord = new ChordName(lowest.plus(interval), quality);
          if (interval == 0) {
            return Optional.of(chord);
          }
          inversion = inversion == null ? chord.over(lowest) : inversion;
        }
      }
    }
    return Optional.ofNullable(inversion);
  }

  public ChordName over(PitchClass newBass) {
    return new ChordName(root, quality, newBass);
  }

  public ChordName transposed(int semitones) {
    return new ChordName(root.plus(semitones), quality, bass.plus(semitones));
  }

  public boolean contains(PitchClass note) {
    return note.equals(bass) || (quality.tones() & bit(note)) != 0;
  }

  /** Whether the chord would be another chord without this note. */
  public boolean needs(PitchClass note) {
    return note.equals(bass) || (quality.essentialTones() & bit(note)) != 0;
  }

  /** Whether the pitches hold every essential tone and nothing foreign, in any inversion. */
  public boolean isSpeltBy(Collection<Pitch> pitches) {
    return spells(intervals(pitches, root), quality, bit(bass));
  }

  /** A bit for each number of semitones by which a pitch lies above a note. */
  private static int intervals(Collection<Pitch> pitches, PitchClass above) {
    int bits = 0;
    for (Pitch pitch : pitches) {
      bits |= 1 << Math.floorMod(pitch.midi() - above.semitone(), 12);
    }
    return bits;
  }

  private static boolean spells(int heard, Quality quality, int bass) {
    int needed = quality.essentialTones() | bass;
    return (heard & needed) == needed && (heard & ~(quality.tones() | needed)) == 0;
  }

  /** Whether a shape spells this chord with the bass as its lowest note. */
  public boolean isVoicedBy(Shape shape, Fretboard fretboard) {
    // This runs on the whole library, and most grips fail at their first note.
    for (int string = Shape.STRINGS; string >= 1; string--) {
      if (shape.sounds(string)
          && !contains(fretboard.pitch(string, shape.fret(string)).pitchClass())) {
        return false;
      }
    }
    List<Pitch> pitches = fretboard.pitches(shape);
    return Collections.min(pitches).pitchClass().equals(bass) && isSpeltBy(pitches);
  }

  /** The chords that this name may mean: itself, unless it is ambiguous. */
  List<ChordName> readings() {
    return quality == Quality.SECOND
        ? List.of(new ChordName(root, Quality.SUS2, bass), new ChordName(root, Quality.ADD9, bass))
        : List.of(this);
  }

  private int bit(PitchClass note) {
    return 1 << Math.floorMod(note.semitone() - root.semitone(), 12);
  }

  @Override
  public String toString() {
    return root + quality.suffix() + (bass.equals(root) ? "" : "/" + bass);
  }
}
