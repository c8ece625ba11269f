package org.strumcheck.engine.music;

import java.util.Locale;
import java.util.stream.IntStream;

/** A note name without its octave, as semitones above C. */
public record PitchClass(int semitone) {
  /** A letter and an optional accidental, for use inside larger patterns. */
  static final String PATTERN = "[A-Ga-g][#b♯♭]?";

  /** The spellings that guitarists meet most in song sheets. */
  private static final String[] NAMES = "C C# D Eb E F F# G Ab A Bb B".split(" ", -1);

  private static final String LETTERS = "C.D.EF.G.A.B";

  private static final PitchClass[] ALL =
      IntStream.range(0, 12).mapToObj(PitchClass::new).toArray(PitchClass[]::new);

  public PitchClass {
    semitone = Math.floorMod(semitone, 12);
  }

  /** As the constructor, but shared: judging a stroke asks for hundreds. */
  public static PitchClass of(int semitone) {
    return ALL[Math.floorMod(semitone, 12)];
  }

  public static PitchClass parse(String text) {
    if (!text.matches(PATTERN)) {
      throw new NotationException(text, "is not a note name such as C, F# or Bb");
    }
    return new PitchClass(semitonesAboveC(text));
  }

  /** Not wrapped: Cb is -1, so that Cb4 lands in the octave below C4. */
  static int semitonesAboveC(String name) {
    int natural = LETTERS.indexOf(name.toUpperCase(Locale.ROOT).charAt(0));
    if (name.length() == 1) {
      return natural;
    }
    return natural + ("#♯".indexOf(name.charAt(1)) >= 0 ? 1 : -1);
  }

  public PitchClass plus(int semitones) {
    return of(semitone + semitones);
  }

  @Override
  public String toString() {
    return NAMES[semitone];
  }
}
