package org.strumcheck.pedal.panel.screen;

import java.util.List;
import org.strumcheck.pedal.drill.DrillView;
import org.strumcheck.pedal.drill.MenuView;
import org.strumcheck.pedal.drill.NetworkView;
import org.strumcheck.pedal.drill.Signal;
import org.strumcheck.pedal.drill.View;
import org.strumcheck.pedal.drill.WiringView;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Frame;

/** Turns a view into the OLED's picture. */
public final class Screens {
  private static final List<Screen<?>> ALL =
      List.of(
          new MenuScreen(),
          new NetworkScreen(),
          new TunerScreen(),
          new ProgressionScreen(),
          new ChangesScreen(),
          new WeakSpotsScreen(),
          new LessonScreen(),
          new WiringScreen(),
          new ChordCheckScreen(),
          new FreePlayScreen(),
          new StrumScreen(),
          new CalibrationScreen(),
          new LeadScreen(),
          new JamScreen(),
          new TeachingScreen());

  private Screens() {}

  public static Frame draw(View view) {
    Canvas canvas = new Canvas();
    boolean listens =
        !(view.content() instanceof MenuView
            || view.content() instanceof WiringView
            || view.content() instanceof NetworkView);
    if (listens && Signal.of(view.input()) == Signal.WAITING) {
      Notice.drawTitled("NO INPUT", view.input().message(), canvas);
    } else {
      ALL.forEach(screen -> drawIfItsOwn(screen, view.content(), canvas));
      if (!(view.content() instanceof NetworkView network && network.code())) {
        Footer.draw(view, canvas);
      }
    }
    return canvas.frame();
  }

  private static <V extends DrillView> void drawIfItsOwn(
      Screen<V> screen, DrillView content, Canvas canvas) {
    if (screen.viewType().isInstance(content)) {
      screen.draw(screen.viewType().cast(content), canvas);
    }
  }
}
