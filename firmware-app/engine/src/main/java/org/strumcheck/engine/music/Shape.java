package org.strumcheck.engine.music;

import java.util.Arrays;
import java.util.List;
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

  /** No string sounds: the start from which a shape is built. */
  public static final Shape SILENCE =
      new Shape(new int[] {SILENT, SILENT, SILENT, SILENT, SILENT, SILENT});

  /**
   * By a bit for each string that sounds. Made once, since judging a stroke asks hundreds of times.
   */
  private static final List<List<Integer>> STRING_SETS =
      IntStream.range(0, 1 << STRINGS)
          .mapToObj(bits -> LOW_TO_HIGH.stream().filter(s -> (bits >> (s - 1) & 1) != 0).toList())
          .toList();

  private final int[] frets;

  private Shape(int[] frets) {
    this.frets = frets;
  }

  /** The shape with each string on the fret given for its number; below 0 it is silent. */
  public static Shape of(IntUnaryOperator fretOfString) {
    int[] frets = new int[STRINGS];
    for (int string = 1; string <= STRINGS; string++) {
      int fret = fretOfString.applyAsInt(string);
      frets[STRINGS - string] = fret < 0 ? SILENT : onTheNeck(fret);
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
    Shape shape = new Shape(Arrays.stream(cells).mapToInt(cell -> parseFret(cell, text)).toArray());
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
    return frets[STRINGS - string] != SILENT;
  }

  /** The fret of a string that {@link #sounds}; 0 is open. */
  public int fret(int string) {
    if (!sounds(string)) {
      throw new IllegalArgumentException("String " + string + " is silent in " + this);
    }
    return frets[STRINGS - string];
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
    return frets[STRINGS - string] == other.frets[STRINGS - string];
  }

  public int highestFret() {
    int highest = SILENT;
    for (int fret : frets) {
      highest = Math.max(highest, fret);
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
    int[] changed = frets.clone();
    changed[STRINGS - string] = fret;
    return new Shape(changed);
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
    return other instanceof Shape shape && Arrays.equals(frets, shape.frets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(frets);
  }

  @Override
  public String toString() {
    StringJoiner written = new StringJoiner(highestFret() > 9 ? "-" : "");
    for (int fret : frets) {
      written.add(fret == SILENT ? "x" : Integer.toString(fret));
    }
    return written.toString();
  }
}
