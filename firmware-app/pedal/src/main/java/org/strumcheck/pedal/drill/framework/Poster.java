package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;

/** Layouts that can be read standing up: one or two things, none under 16 pixels high. */
public final class Poster {
  /** Of the line under a {@link Lettering#MAIN} text. */
  public static final int FOOT_TOP = 36;

  private static final int GAP = 5;
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int LINE = 18;
  private static final int MOST_LINES = 3;

  private Poster() {}

  /** A short heading, and under it one thing as large as it will go. */
  public static void draw(String heading, String main, Canvas canvas) {
    canvas.writeCentred(Font.TALL, Font.TALL.clipped(heading, Frame.WIDTH), CENTRE, 0);
    int room = Screen.HEIGHT - LINE;
    // The largest letters leave no room for a tail below the line.
    List<Font> fonts =
        main.matches(".*[gjpqy].*") ? List.of(Font.LARGE) : List.of(Font.HUGE, Font.LARGE);
    fonts.stream()
        .filter(font -> font.width(main) <= Frame.WIDTH)
        .findFirst()
        .ifPresentOrElse(
            font -> canvas.writeCentred(font, main, CENTRE, LINE + (room + 1 - font.height()) / 2),
            () -> write(main, LINE, MOST_LINES - 1, canvas));
  }

  /** One large thing at the top left, with two short lines to its right. */
  public static void drawBeside(String main, String upper, String lower, Canvas canvas) {
    int wanted = Math.max(Font.TALL.width(upper), Font.TALL.width(lower));
    int aside = Math.min(wanted, CENTRE) + GAP;
    int room = Frame.WIDTH - GAP - Lettering.MAIN.write(main, 0, 0, Frame.WIDTH - aside, canvas);
    Lettering.LINE.writeRight(upper, 0, room, canvas);
    Lettering.LINE.writeRight(lower, LINE - 1, room, canvas);
  }

  /**
   * The line under the main thing, from the left edge.
   *
   * @param bright whether it is a lit block, which can be told without reading it
   */
  public static void writeFoot(String text, int room, boolean bright, Canvas canvas) {
    int inset = bright ? 2 : 0;
    Lettering.LINE.write(text, inset, FOOT_TOP, room - 2 * inset, canvas);
    if (bright) {
      canvas.invert(0, FOOT_TOP - 1, room, Screen.HEIGHT - FOOT_TOP + 1);
    }
  }

  /** A few words, in so many lines from {@code top}. What is too long ends in an ellipsis. */
  public static void write(String text, int top, int mostLines, Canvas canvas) {
    List<String> lines = Font.TALL.wrapped(text, Frame.WIDTH);
    int shown = Math.min(lines.size(), mostLines);
    for (int line = 0; line < shown; line++) {
      String words =
          String.join(" ", lines.subList(line, line + 1 == shown ? lines.size() : line + 1));
      int y = top + (mostLines - shown) * LINE / 2 + line * LINE;
      canvas.writeCentred(Font.TALL, Font.TALL.clipped(words, Frame.WIDTH), CENTRE, y);
    }
  }
}
