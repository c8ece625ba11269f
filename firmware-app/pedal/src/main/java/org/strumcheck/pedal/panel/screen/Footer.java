package org.strumcheck.pedal.panel.screen;

import org.strumcheck.pedal.audio.InputStatus;
import org.strumcheck.pedal.drill.Feet;
import org.strumcheck.pedal.drill.Signal;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Font;
import org.strumcheck.pedal.panel.oled.Frame;

/**
 * The bottom row of every drill: over each switch what a tap does, and what a hold does after a
 * bar. Anything to be said about the input takes the holds' place.
 */
final class Footer {
  private static final int TOP = Screen.HEIGHT + 2;
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int MARGIN = 3;

  private Footer() {}

  static void draw(Feet feet, InputStatus input, Canvas canvas) {
    String notice = notice(input);
    int half = notice.isEmpty() ? 0 : Font.SMALL.width(notice) / 2 + MARGIN;
    canvas.writeCentred(Font.SMALL, notice, CENTRE, TOP);
    canvas.invert(CENTRE - half, TOP - 1, 2 * half, Font.SMALL.height() + 2);

    int room = CENTRE - half - MARGIN;
    String right = words(feet.right(), room, notice.isEmpty());
    canvas.write(Font.SMALL, words(feet.left(), room, notice.isEmpty()), 0, TOP - 1);
    canvas.write(Font.SMALL, right, Frame.WIDTH - Font.SMALL.width(right), TOP - 1);
  }

  private static String words(Feet.Label label, int room, boolean withHold) {
    String tap = label.tap().isEmpty() ? "" : "•" + label.tap();
    String both = (tap + " ▬" + label.hold()).strip();
    boolean fits = withHold && !label.hold().isEmpty() && Font.SMALL.width(both) <= room;
    return fits ? both : Font.SMALL.clipped(tap, room);
  }

  private static String notice(InputStatus input) {
    if (input.demo()) {
      return "DEMO";
    }
    return switch (Signal.of(input)) {
      case NO_SIGNAL -> "NO SIGNAL";
      case CLIPPING -> "CLIPPING";
      case ENDED -> "FILE ENDED";
      case WAITING, LISTENING -> "";
    };
  }
}
