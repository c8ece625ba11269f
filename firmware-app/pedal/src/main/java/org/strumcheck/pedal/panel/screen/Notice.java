package org.strumcheck.pedal.panel.screen;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** Something that the pedal says over the drill's screen. The drill goes on beneath it. */
public record Notice(Kind kind, String title, String text) {
  /** How much of the display it takes. */
  public enum Kind {
    /** One line, in the footer's place. */
    BANNER,
    SCREEN,
    /** A screen that stays lit after the daemon has stopped. */
    FAREWELL
  }

  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int MOST_LINES = 4;

  public static Notice banner(String text) {
    return new Notice(Kind.BANNER, "", text);
  }

  public static Notice screen(String title, String text) {
    return new Notice(Kind.SCREEN, title, text);
  }

  public Frame over(Frame beneath) {
    Canvas canvas = new Canvas();
    if (kind == Kind.BANNER) {
      for (int y = 0; y < Screen.HEIGHT; y++) {
        for (int x = 0; x < Frame.WIDTH; x++) {
          canvas.set(x, y, beneath.isLit(x, y));
        }
      }
      canvas.writeCentred(
          Font.SMALL, Font.SMALL.clipped(text, Frame.WIDTH), CENTRE, Screen.HEIGHT + 2);
      canvas.invert(0, Screen.HEIGHT + 1, Frame.WIDTH, Frame.HEIGHT - Screen.HEIGHT - 1);
    } else {
      drawTitled(title, text, canvas);
    }
    return canvas.frame();
  }

  static void drawTitled(String title, String text, Canvas canvas) {
    canvas.writeCentred(Font.MEDIUM, title, CENTRE, 1);
    canvas.fill(0, 19, Frame.WIDTH, 1);
    List<String> lines = Font.SMALL.wrapped(text, Frame.WIDTH);
    int shown = Math.min(lines.size(), MOST_LINES);
    for (int line = 0; line < shown; line++) {
      canvas.writeCentred(Font.SMALL, lines.get(line), CENTRE, 43 - 5 * shown + 10 * line);
    }
  }
}
