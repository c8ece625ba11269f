package org.strumcheck.engine.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds shapes that a hand can hold and strum, for chords and tunings that no table covers. */
final class VoicingSearch {
  private static final int HIGHEST_POSITION = 10;
  private static final int FRETS_UNDER_HAND = 4;
  private static final int FINGERS = 4;
  private static final int KEPT = 6;

  /** The bass may sit on string 6, 5 or 4. */
  private static final int THINNEST_BASS_STRING = 4;

  private VoicingSearch() {}

  static List<Shape> find(ChordName chord, Fretboard fretboard) {
    List<Shape> found = new ArrayList<>();
    for (int position = 1; position <= HIGHEST_POSITION; position++) {
      for (int bass = Shape.STRINGS; bass >= THINNEST_BASS_STRING; bass--) {
        found.addAll(chordTonesFrom(bass, position, chord, fretboard));
      }
    }
    return found.stream()
        .distinct()
        .filter(shape -> isPlayable(shape) && ChordLibrary.voices(shape, chord, fretboard))
        .sorted(Comparator.comparingInt(VoicingSearch::effort))
        .limit(KEPT)
        .toList();
  }

  private static List<Shape> chordTonesFrom(
      int bassString, int position, ChordName chord, Fretboard fretboard) {
    List<Shape> shapes = List.of(Shape.SILENCE);
    for (int string = bassString; string >= 1; string--) {
      List<Shape> longer = new ArrayList<>(string == 1 ? shapes : List.of());
      for (int fret = 0; fret < position + FRETS_UNDER_HAND; fret = Math.max(position, fret + 1)) {
        PitchClass note = fretboard.pitch(string, fret).pitchClass();
        if (string == bassString ? note.equals(chord.bass()) : chord.contains(note)) {
          for (Shape shape : shapes) {
            longer.add(shape.withFret(string, fret));
          }
        }
      }
      shapes = longer;
    }
    return shapes;
  }

  private static boolean isPlayable(Shape shape) {
    List<Integer> frets = shape.soundingStrings().stream().map(shape::fret).toList();
    int barre = frets.stream().filter(fret -> fret > 0).min(Integer::compare).orElse(0);
    if (frets.stream().filter(fret -> fret > 0).count() <= FINGERS) {
      return true;
    }
    boolean barreStopsNoOpenString = frets.lastIndexOf(0) < frets.indexOf(barre);
    return barreStopsNoOpenString && frets.stream().filter(fret -> fret > barre).count() < FINGERS;
  }

  /** Low on the neck, few fingers and many strings make an easy, full chord. */
  private static int effort(Shape shape) {
    List<Integer> sounding = shape.soundingStrings();
    int fretted = (int) sounding.stream().filter(string -> shape.fret(string) > 0).count();
    return 2 * shape.highestFret() + fretted - 2 * sounding.size() + (shape.sounds(1) ? 0 : 2);
  }
}
