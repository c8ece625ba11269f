package org.strumcheck.pedal.drill.freeplay;

import java.util.Locale;
import java.util.stream.Collectors;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The last chord or note, its arrow or its tuning and tone, its techniques, and the mode. */
final class FreePlayScreen implements Screen<FreePlayView> {
  private static final int ARROW_WIDTH = 17;
  private static final int EXPERIMENTAL_TOP = 12;
  private static final int TECHNIQUE_TOP = 23;
  private static final int MODE_TOP = 44;

  @Override
  public Class<FreePlayView> viewType() {
    return FreePlayView.class;
  }

  @Override
  public void draw(FreePlayView view, Canvas canvas) {
    String name = view.name();
    if (name == null) {
      canvas.write(Font.MEDIUM, "Free play", 0, 3);
      canvas.write(Font.SMALL, "Play anything", 0, TECHNIQUE_TOP);
    } else {
      int room = Frame.WIDTH - ARROW_WIDTH - 2;
      String shown = canvas.named(name);
      Font font = Font.fitting(shown, room);
      canvas.write(font, font.clipped(shown, room), 0, (Font.LARGE.height() - font.height()) / 2);
      drawDetails(view, canvas);
      drawTechniques(view, canvas);
    }
    if (view.mode() != Mode.SILENCE) {
      canvas.write(Font.SMALL, view.mode().name(), 3, MODE_TOP);
      int width = Font.SMALL.width(view.mode().name()) + 6;
      canvas.invert(0, MODE_TOP - 2, width, Font.SMALL.height() + 3);
    }
  }

  private static void drawDetails(FreePlayView view, Canvas canvas) {
    if (view.direction() != null) {
      canvas.draw(Symbols.arrow(view.direction()), Frame.WIDTH - ARROW_WIDTH, 0);
    }
    if (view.cents() != null) {
      writeRight(String.format(Locale.ROOT, "%+d ct", view.cents()), 0, canvas);
    }
    if (view.experimental()) {
      writeRight("experimental", EXPERIMENTAL_TOP, canvas);
    }
    if (view.toneDb() != null) {
      writeRight("tone " + view.toneDb() + " dB", MODE_TOP, canvas);
    }
  }

  private static void drawTechniques(FreePlayView view, Canvas canvas) {
    String words =
        view.bowing() != null && view.techniques().isEmpty()
            ? Words.of(view.bowing()) + " bowing"
            : view.techniques().stream().map(Words::of).collect(Collectors.joining(", "));
    Font font = Font.MEDIUM.width(words) <= Frame.WIDTH ? Font.MEDIUM : Font.SMALL;
    int top = TECHNIQUE_TOP + (Font.MEDIUM.height() - font.height()) / 2;
    canvas.write(font, font.clipped(words, Frame.WIDTH), 0, top);
  }

  private static void writeRight(String text, int top, Canvas canvas) {
    canvas.write(Font.SMALL, text, Frame.WIDTH - Font.SMALL.width(text), top);
  }
}
