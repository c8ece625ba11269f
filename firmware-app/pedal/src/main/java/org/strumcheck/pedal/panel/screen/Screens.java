package org.strumcheck.pedal.panel.screen;

import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.chord.ChordNames;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Guide;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Signal;
import org.strumcheck.pedal.drill.framework.View;

/** Turns a view into the OLED's picture. */
public final class Screens {
  private Screens() {}

  public static Frame draw(View view) {
    Canvas canvas = new Canvas(ChordNames.of(view.settings()));
    for (Screen<?> screen : Drills.SCREENS) {
      if (screen.viewType().isInstance(view.content())) {
        draw(screen, view, canvas);
        break;
      }
    }
    return canvas.frame();
  }

  private static <V extends DrillView> void draw(Screen<V> screen, View view, Canvas canvas) {
    if (screen.needsInput() && Signal.of(view.input()) == Signal.WAITING) {
      Notice.drawTitled("NO INPUT", view.input().message(), canvas);
      return;
    }
    V content = screen.viewType().cast(view.content());
    screen.draw(content, canvas);
    if (!screen.hidesFooter(content)) {
      Footer.draw(view, canvas);
      Guide guide = view.guide();
      if (guide != null) {
        canvas.fill(0, Frame.HEIGHT - 2, Frame.WIDTH * guide.done() / guide.wanted(), 2);
      }
    }
  }
}
