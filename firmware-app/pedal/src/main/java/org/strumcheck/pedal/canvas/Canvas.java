package org.strumcheck.pedal.canvas;

import java.util.function.UnaryOperator;

/** Draws a {@link Frame}. The origin is at the top left, and what falls outside is dropped. */
public final class Canvas {
  private final byte[] bytes = new byte[Frame.WIDTH * Frame.PAGES];
  private final UnaryOperator<String> chordNaming;

  public Canvas() {
    this(UnaryOperator.identity());
  }

  public Canvas(UnaryOperator<String> chordNaming) {
    this.chordNaming = chordNaming;
  }

  /** A text with its chords and notes named as the player likes them. Not for titles or prose. */
  public String named(String chords) {
    return chordNaming.apply(chords);
  }

  public void set(int x, int y, boolean lit) {
    if (isInside(x, y)) {
      int at = y / 8 * Frame.WIDTH + x;
      int bit = 1 << (y % 8);
      bytes[at] = (byte) (lit ? bytes[at] | bit : bytes[at] & ~bit);
    }
  }

  public void fill(int left, int top, int width, int height) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        set(x, y, true);
      }
    }
  }

  public void invert(int left, int top, int width, int height) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        set(x, y, isInside(x, y) && (bytes[y / 8 * Frame.WIDTH + x] & (1 << (y % 8))) == 0);
      }
    }
  }

  public void draw(Sprite sprite, int left, int top) {
    for (int y = 0; y < sprite.height(); y++) {
      for (int x = 0; x < sprite.width(); x++) {
        if (sprite.isLit(x, y)) {
          set(left + x, top + y, true);
        }
      }
    }
  }

  /** Writes text whose capitals start at {@code top}. */
  public void write(Font font, String text, int left, int top) {
    int x = left;
    for (int character : Font.drawable(text).codePoints().toArray()) {
      Sprite glyph = font.glyph(character);
      draw(glyph, x, top);
      x += glyph.width() + font.spacing();
    }
  }

  public void writeCentred(Font font, String text, int centre, int top) {
    write(font, text, centre - font.width(text) / 2, top);
  }

  public Frame frame() {
    return new Frame(bytes);
  }

  private static boolean isInside(int x, int y) {
    return x >= 0 && x < Frame.WIDTH && y >= 0 && y < Frame.HEIGHT;
  }
}
