package org.strumcheck.pedal.canvas;

import java.util.List;

/**
 * Sizes that can be read standing up. A long text gets narrower, and never under 16 pixels high.
 */
public enum Lettering {
  /** The one thing that matters most: 32 pixels high, unless it is very long. */
  MAIN(
      Font.stretched(5, 32),
      Font.stretched(4, 32),
      Font.stretched(3, 32),
      Font.stretched(2, 28),
      Font.TALL,
      Font.stretched(1, 21)),
  SECOND(Font.stretched(3, 21), Font.stretched(2, 21), Font.TALL, Font.stretched(1, 21)),
  LINE(Font.TALL, Font.stretched(1, 16));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Font> widestFirst;

  Lettering(Font... widestFirst) {
    this.widestFirst = List.of(widestFirst);
  }

  public int height() {
    return widestFirst.get(0).height();
  }

  /** The widest font in which a text fits, or else the narrowest. */
  public Font fitting(String text, int room) {
    return widestFirst.stream()
        .filter(font -> font.width(text) <= room)
        .findFirst()
        .orElse(widestFirst.get(widestFirst.size() - 1));
  }

  /** Returns the width that it took. */
  public int write(String text, int left, int top, int room, Canvas canvas) {
    Font font = fitting(text, room);
    String shown = font.clipped(text, room);
    canvas.write(font, shown, left, top + (height() - font.height()) / 2);
    return font.width(shown);
  }

  /** Writes against the display's right edge. */
  public void writeRight(String text, int top, int room, Canvas canvas) {
    write(text, Frame.WIDTH - Math.min(room, fitting(text, room).width(text)), top, room, canvas);
  }
}
