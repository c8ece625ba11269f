package org.strumcheck.engine.chord;

import org.strumcheck.engine.music.Shape;

/** A shape as bare frets by string number, for a search that tries hundreds for every stroke. */
final class FretArray {
  static final int SILENT = -1;

  private FretArray() {}

  static int[] of(Shape shape) {
    int[] frets = new int[Shape.STRINGS + 1];
    fill(frets, shape);
    return frets;
  }

  static void fill(int[] frets, Shape shape) {
    for (int string = 1; string <= Shape.STRINGS; string++) {
      frets[string] = shape.sounds(string) ? shape.fret(string) : SILENT;
    }
  }

  static Shape toShape(int[] frets) {
    return Shape.of(string -> frets[string]);
  }
}
