package org.strumcheck.engine.music;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds shapes that a hand can hold and strum, for chords and tunings that no table covers. */
final class VoicingSearch {
  private static final int FINGERS = 4;
  private static final int KEPT = 6;

  /** The bass may sit on string 6, 5 or 4. */
  private static final int THINNEST_BASS_STRING = 4;

  /** With fewer strings than this, a shape with a gap is too thin to strum. */
  private static final int FEWEST_AROUND_A_GAP = 4;

  /** What may be asked of the hand. */
  private record Reach(int highestPosition, int frets, boolean mutesAnyString) {}

  private static final Reach EASY = new Reach(10, 4, false);
  private static final Reach UTMOST = new Reach(12, 5, true);

  private final ChordName chord;
  private final Fretboard fretboard;
  private final Reach reach;
  private final Set<Shape> found = new LinkedHashSet<>();

  private VoicingSearch(ChordName chord, Fretboard fretboard, Reach reach) {
    this.chord = chord;
    this.fretboard = fretboard;
    this.reach = reach;
  }

  /** One fret a finger. The only inner string muted is one that the bass finger leans on. */
  static List<Shape> easy(ChordName chord, Fretboard fretboard) {
    return new VoicingSearch(chord, fretboard, EASY).best();
  }

  /** With a stretch, and any strings muted. */
  static List<Shape> lastResort(ChordName chord, Fretboard fretboard) {
    return new VoicingSearch(chord, fretboard, UTMOST).best();
  }

  private List<Shape> best() {
    int needed = 0;
    for (int note = 0; note < 12; note++) {
      needed |= chord.needs(new PitchClass(note)) ? 1 << note : 0;
    }
    for (int position = 1; position <= reach.highestPosition; position++) {
      for (int bass = Shape.STRINGS; bass >= THINNEST_BASS_STRING; bass--) {
        extend(Shape.SILENCE, bass, bass, position, needed);
      }
    }
    return found.stream()
        .filter(shape -> !hidesADeadString(shape))
        .sorted(Comparator.comparingInt(VoicingSearch::effort))
        .limit(KEPT)
        .toList();
  }

  /**
   * Tries each note under the hand on a string. {@code missing} has a bit for each tone to come.
   */
  private void extend(Shape shape, int string, int bass, int position, int missing) {
    if (Integer.bitCount(missing) > string) {
      return;
    }
    if (string == 0) {
      if (isPlayable(shape) && chord.isVoicedBy(shape, fretboard)) {
        found.add(shape);
      }
      return;
    }
    boolean besideFrettedBass = string == bass - 1 && shape.fret(bass) > 0;
    if (string != bass && (string == 1 || besideFrettedBass || reach.mutesAnyString)) {
      extend(shape, string - 1, bass, position, missing);
    }
    for (int fret = 0; fret < position + reach.frets; fret = Math.max(position, fret + 1)) {
      PitchClass note = fretboard.pitch(string, fret).pitchClass();
      if (string == bass ? note.equals(chord.bass()) : chord.contains(note)) {
        int stillMissing = missing & ~(1 << note.semitone());
        extend(shape.withFret(string, fret), string - 1, bass, position, stillMissing);
      }
    }
  }

  private boolean isPlayable(Shape shape) {
    List<Integer> strings = shape.soundingStrings();
    if (gaps(shape) > 0 && strings.size() < FEWEST_AROUND_A_GAP && !reach.mutesAnyString) {
      return false;
    }
    List<Integer> frets = strings.stream().map(shape::fret).toList();
    if (frets.stream().filter(fret -> fret > 0).count() <= FINGERS) {
      return true;
    }
    int barre = frets.stream().filter(fret -> fret > 0).min(Integer::compare).orElse(0);
    boolean barreStopsNoOpenString = frets.lastIndexOf(0) < frets.indexOf(barre);
    boolean barreSoundsAGap = frets.get(0) == barre && gaps(shape) > 0;
    return barreStopsNoOpenString
        && (!barreSoundsAGap || reach.mutesAnyString)
        && frets.stream().filter(fret -> fret > barre).count() < FINGERS;
  }

  /**
   * A gap where a note could have rung is a learner's mistake, and must not pass as a voicing. Only
   * a slash chord's bass on the thickest string is set apart so by choice.
   */
  private boolean hidesADeadString(Shape shape) {
    int bass = shape.soundingStrings().get(0);
    int beside = bass - 1;
    if (shape.sounds(beside) || (bass == Shape.STRINGS && !chord.bass().equals(chord.root()))) {
      return false;
    }
    for (int fret = 0; fret <= shape.highestFret(); fret++) {
      if (found.contains(shape.withFret(beside, fret))) {
        return true;
      }
    }
    return false;
  }

  /** How many silent strings lie between sounding ones. */
  private static int gaps(Shape shape) {
    List<Integer> strings = shape.soundingStrings();
    return strings.get(0) - strings.get(strings.size() - 1) + 1 - strings.size();
  }

  /** Low on the neck, few fingers close together and many strings make an easy, full chord. */
  private static int effort(Shape shape) {
    List<Integer> sounding = shape.soundingStrings();
    int fretted = 0;
    int stretch = 0;
    for (int string : sounding) {
      if (shape.fret(string) > 0) {
        fretted++;
        stretch = Math.max(stretch, shape.highestFret() - shape.fret(string));
      }
    }
    int awkward = 3 * Math.max(0, stretch - 2) + (shape.sounds(1) ? 0 : 2);
    return 2 * shape.highestFret() + fretted + awkward - 2 * sounding.size();
  }
}
