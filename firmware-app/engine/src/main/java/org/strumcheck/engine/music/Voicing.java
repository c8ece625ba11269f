package org.strumcheck.engine.music;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A shape with the fingers that hold it.
 *
 * @param fingers from string 6 to string 1: 1 is the index finger, 4 the little finger, 0 none. One
 *     finger on several strings is a barre
 */
public record Voicing(Shape shape, List<Integer> fingers) {
  private static final int FINGERS = 4;

  public Voicing {
    fingers = List.copyOf(fingers);
  }

  /** Fingers a shape by rule: low frets and thick strings first, with a barre if it needs one. */
  static Voicing fingered(Shape shape) {
    List<Integer> fretted =
        shape.soundingStrings().stream()
            .filter(string -> shape.fret(string) > 0)
            .sorted(Comparator.comparingInt(shape::fret))
            .toList();
    List<Integer> fingers = new ArrayList<>(List.of(0, 0, 0, 0, 0, 0));
    boolean barre = fretted.size() > FINGERS;
    int finger = 0;
    for (int string : fretted) {
      boolean underBarre = barre && shape.fret(string) == shape.fret(fretted.get(0));
      finger = underBarre ? 1 : Math.min(FINGERS, finger + 1);
      fingers.set(Shape.STRINGS - string, finger);
    }
    return new Voicing(shape, fingers);
  }

  public int finger(int string) {
    return fingers.get(Shape.STRINGS - string);
  }
}
