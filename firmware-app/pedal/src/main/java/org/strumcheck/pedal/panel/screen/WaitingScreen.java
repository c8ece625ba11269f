package org.strumcheck.pedal.panel.screen;

import java.util.List;
import org.strumcheck.pedal.audio.InputStatus;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Font;
import org.strumcheck.pedal.panel.oled.Frame;

/** Takes over the display while there is nothing to listen to, and says why. */
final class WaitingScreen {
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int MOST_LINES = 4;

  private WaitingScreen() {}

  static void draw(InputStatus input, Canvas canvas) {
    canvas.writeCentred(Font.MEDIUM, "NO INPUT", CENTRE, 1);
    canvas.fill(0, 19, Frame.WIDTH, 1);
    List<String> lines = Font.SMALL.wrapped(input.message(), Frame.WIDTH);
    int shown = Math.min(lines.size(), MOST_LINES);
    for (int line = 0; line < shown; line++) {
      canvas.writeCentred(Font.SMALL, lines.get(line), CENTRE, 43 - 5 * shown + 10 * line);
    }
  }
}
