package org.strumcheck.engine.music;

import java.util.List;

/** A tuned guitar with its capo: what turns a shape into pitches. */
public record Fretboard(Tuning tuning, Capo capo) {
  public static final Fretboard STANDARD = new Fretboard(Tuning.STANDARD, Capo.NONE);

  /** The pitch of a string at a fret counted from the capo. */
  public Pitch pitch(int string, int fret) {
    return tuning.open(string).plus(capo.fret() + fret);
  }

  /** The pitches of a shape's sounding strings, thickest string first. */
  public List<Pitch> pitches(Shape shape) {
    List<Integer> strings = shape.soundingStrings();
    Pitch[] pitches = new Pitch[strings.size()];
    for (int i = 0; i < pitches.length; i++) {
      pitches[i] = pitch(strings.get(i), shape.fret(strings.get(i)));
    }
    return List.of(pitches);
  }
}
