package org.strumcheck.pedal.drill.freeplay;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The last chord with its arrow or note with its tuning, over its techniques or the mode. */
final class FreePlayScreen implements Screen<FreePlayView> {
  private static final int ARROW_WIDTH = 17;

  /** A fretted note is seldom nearer than this. */
  private static final int NEAR_CENTS = 10;

  @Override
  public Class<FreePlayView> viewType() {
    return FreePlayView.class;
  }

  @Override
  public void draw(FreePlayView view, Canvas canvas) {
    String name = view.name();
    if (name == null) {
      Poster.draw("Play anything", "Free play", canvas);
      return;
    }
    if (view.direction() == null) {
      String caveat = view.experimental() ? "experimental" : "";
      Poster.drawBeside(canvas.named(name), tuning(view.cents()), caveat, canvas);
    } else {
      Lettering.MAIN.write(canvas.named(name), 0, 0, Frame.WIDTH - ARROW_WIDTH - 2, canvas);
      canvas.draw(Symbols.arrow(view.direction()), Frame.WIDTH - ARROW_WIDTH, 0);
    }
    Poster.writeFoot(manner(view), Frame.WIDTH, false, canvas);
  }

  private static String tuning(@Nullable Long cents) {
    if (cents == null || Math.abs(cents) <= NEAR_CENTS) {
      return "";
    }
    return cents < 0 ? "flat" : "sharp";
  }

  private static String manner(FreePlayView view) {
    if (!view.techniques().isEmpty()) {
      String words = view.techniques().stream().map(Words::of).collect(Collectors.joining(", "));
      return view.experimental() ? words + "?" : words;
    }
    if (view.bowing() != null) {
      return Words.of(view.bowing()) + " bowing";
    }
    return view.mode() == Mode.SILENCE ? "" : Words.of(view.mode());
  }
}
