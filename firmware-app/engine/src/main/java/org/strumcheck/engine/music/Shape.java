package org.strumcheck.engine.music;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A fingering: for each string a fret counted from the capo, or silence. 6 is the low E. */
public final class Shape implements Target {
  public static final int STRINGS = 6;
  public static final int HIGHEST_FRET = 24;

  /** String numbers in the order that a down stroke meets them. */
  public static final List<Integer> LOW_TO_HIGH = List.of(6, 5, 4, 3, 2, 1);

  private static final int SILENT = -1;

  private static final int FRET_BITS = 5;
  private static final int FRET_MASK = (1 << FRET_BITS) - 1;

  /** No string sounds: the start from which a shape is built. */
  public static final Shape SILENCE = new Shape(0);

  /**
   * By a bit for each string that sounds. Made once, since judging a stroke asks hundreds of times.
   */
  private static final List<List<Integer>> STRING_SETS =
      IntStream.range(0, 1 << STRINGS)
          .mapToObj(bits -> LOW_TO_HIGH.stream().filter(s -> (bits >> (s - 1) & 1) != 0).toList())
          .toList();

  /** Each string's fret plus one, side by side, since judging a stroke makes many shapes. */
  private final int frets;

  private Shape(int frets) {
    this.frets = frets;
  }

  private static int packed(int string, int fret) {
    return (fret + 1) << shift(string);
  }

  private static int shift(int string) {
    return FRET_BITS * Objects.checkIndex(string - 1, STRINGS);
  }

  private int at(int string) {
    return (frets >> shift(string) & FRET_MASK) - 1;
  }

  /** The shape with each string on the fret given for its number; below 0 it is silent. */
  public static Shape of(IntUnaryOperator fretOfString) {
    int frets = 0;
    for (int string = 1; string <= STRINGS; string++) {
      int fret = fretOfString.applyAsInt(string);
      frets |= packed(string, fret < 0 ? SILENT : onTheNeck(fret));
    }
    return new Shape(frets);
  }

  /** Reads {@code x32010}, {@code X 3 2 0 1 0} or {@code x-10-12-12-12-x}. */
  public static Shape parse(String text) {
    String written = text.strip();
    String[] cells = written.split("[-–,\\h]+", -1);
    if (cells.length == 1) {
      cells = written.split("");
      if (cells.length > STRINGS && written.matches("[xX×0-9]+")) {
        throw new NotationException(
            text, "is ambiguous: put dashes between frets above 9, as in x-10-12-12-12-x");
      }
    }
    if (cells.length != STRINGS) {
      throw new NotationException(text, "does not list six strings, as x32010 does");
    }
    int[] frets = Arrays.stream(cells).mapToInt(cell -> parseFret(cell, text)).toArray();
    Shape shape = of(string -> frets[STRINGS - string]);
    if (shape.equals(SILENCE)) {
      throw new NotationException(text, "has no sounding string");
    }
    return shape;
  }

  private static int parseFret(String cell, String text) {
    if (cell.matches("[xX×]")) {
      return SILENT;
    }
    if (!cell.matches("[0-9]{1,2}") || Integer.parseInt(cell) > HIGHEST_FRET) {
      throw new NotationException(text, "needs x or a fret from 0 to 24 for every string");
    }
    return Integer.parseInt(cell);
  }

  public boolean sounds(int string) {
    return at(string) != SILENT;
  }

  /** The fret of a string that {@link #sounds}; 0 is open. */
  public int fret(int string) {
    if (!sounds(string)) {
      throw new IllegalArgumentException("String " + string + " is silent in " + this);
    }
    return at(string);
  }

  /** The numbers of the strings that sound, thickest first. */
  public List<Integer> soundingStrings() {
    int bits = 0;
    for (int string = 1; string <= STRINGS; string++) {
      bits |= sounds(string) ? 1 << (string - 1) : 0;
    }
    return STRING_SETS.get(bits);
  }

  public boolean agreesOn(int string, Shape other) {
    return at(string) == other.at(string);
  }

  public int highestFret() {
    int highest = SILENT;
    for (int string = 1; string <= STRINGS; string++) {
      highest = Math.max(highest, at(string));
    }
    return highest;
  }

  public Shape withFret(int string, int fret) {
    return with(string, onTheNeck(fret));
  }

  private static int onTheNeck(int fret) {
    if (fret < 0 || fret > HIGHEST_FRET) {
      throw new IllegalArgumentException("There is no fret " + fret);
    }
    return fret;
  }

  public Shape withSilent(int string) {
    return with(string, SILENT);
  }

  private Shape with(int string, int fret) {
    return new Shape((frets & ~(FRET_MASK << shift(string))) | packed(string, fret));
  }

  /** The same grip further up the neck; open strings move too, as under a barre. */
  public Shape movedUp(int by) {
    Shape moved = this;
    for (int string : soundingStrings()) {
      moved = moved.withFret(string, fret(string) + by);
    }
    return moved;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shape shape && frets == shape.frets;
  }

  @Override
  public int hashCode() {
    return frets;
  }

  @Override
  public String toString() {
    StringJoiner written = new StringJoiner(highestFret() > 9 ? "-" : "");
    for (int string : LOW_TO_HIGH) {
      written.add(sounds(string) ? Integer.toString(at(string)) : "x");
    }
    return written.toString();
  }
}
