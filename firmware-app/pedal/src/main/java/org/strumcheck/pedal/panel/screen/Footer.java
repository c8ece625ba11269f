package org.strumcheck.pedal.panel.screen;

import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Signal;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.SwitchKind;
import org.strumcheck.pedal.drill.framework.View;

/**
 * The bottom row of every drill: over each switch what a tap does, and what a hold does after a
 * bar, or after two dots on a latching switch. Anything to be said about the input takes the holds'
 * place.
 */
final class Footer {
  private static final int TOP = Screen.HEIGHT + 2;
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int MARGIN = 3;

  private Footer() {}

  static void draw(View view, Canvas canvas) {
    String notice = notice(view.input());
    int half = notice.isEmpty() ? 0 : Font.SMALL.width(notice) / 2 + MARGIN;
    canvas.writeCentred(Font.SMALL, notice, CENTRE, TOP);
    canvas.invert(CENTRE - half, TOP - 1, 2 * half, Font.SMALL.height() + 2);

    Feet feet = view.feet();
    String left = both(feet.left(), SwitchKind.of(Stomp.Foot.LEFT, view.settings()));
    String right = both(feet.right(), SwitchKind.of(Stomp.Foot.RIGHT, view.settings()));
    if (!notice.isEmpty() || Font.SMALL.width(left + right) + MARGIN > Frame.WIDTH) {
      left = Font.SMALL.clipped(tap(feet.left()), CENTRE - half - MARGIN);
      right = Font.SMALL.clipped(tap(feet.right()), CENTRE - half - MARGIN);
    }
    canvas.write(Font.SMALL, left, 0, TOP - 1);
    canvas.write(Font.SMALL, right, Frame.WIDTH - Font.SMALL.width(right), TOP - 1);
  }

  private static String tap(Feet.Label label) {
    return label.tap().isEmpty() ? "" : "•" + label.tap();
  }

  private static String both(Feet.Label label, SwitchKind kind) {
    String sign = kind == SwitchKind.LATCHING ? " ••" : " ▬";
    return label.hold().isEmpty() ? tap(label) : (tap(label) + sign + label.hold()).strip();
  }

  private static String notice(InputStatus input) {
    if (input.demo()) {
      return "DEMO";
    }
    return switch (Signal.of(input)) {
      case NO_SIGNAL -> "NO SIGNAL";
      case CLIPPING -> "TOO LOUD";
      case ENDED -> "FILE ENDED";
      case WAITING, LISTENING -> "";
    };
  }
}
