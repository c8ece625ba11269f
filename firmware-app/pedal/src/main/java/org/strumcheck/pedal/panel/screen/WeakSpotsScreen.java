package org.strumcheck.pedal.panel.screen;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.drill.ChordCheckView;
import org.strumcheck.pedal.drill.WeakSpotsView;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Font;
import org.strumcheck.pedal.panel.oled.Frame;
import org.strumcheck.pedal.store.WeakSpots;

/** The chord to play and why. After a stroke at it, it is the chord check's screen. */
final class WeakSpotsScreen implements Screen<WeakSpotsView> {
  private static final int TEXT_WIDTH = ChordBox.LEFT - 3;

  @Override
  public Class<WeakSpotsView> viewType() {
    return WeakSpotsView.class;
  }

  @Override
  public void draw(WeakSpotsView view, Canvas canvas) {
    ChordCheckView chord = view.chord();
    if (chord == null) {
      boolean none = view.spots().isEmpty();
      canvas.write(Font.MEDIUM, none ? "None now" : "Done ✓", 0, 3);
      String advice =
          none
              ? "Chords that you keep missing will be waiting here."
              : "That was the last of your weak spots.";
      write(Font.SMALL.wrapped(advice, Frame.WIDTH), Frame.WIDTH, canvas);
    } else if (chord.verdict() != null) {
      new ChordCheckScreen().draw(chord, canvas);
    } else {
      ChordBox.drawNamed(chord, canvas);
      write(about(view), TEXT_WIDTH, canvas);
    }
  }

  private static List<String> about(WeakSpotsView view) {
    WeakSpots.Spot spot = view.spots().get(view.index());
    List<String> lines = new ArrayList<>();
    if (spot.from() != null) {
      lines.add(spot.from() + " to " + spot.chord());
    }
    if (spot.string() != null) {
      lines.add("Mind string " + spot.string());
    }
    lines.add(view.clean() + " of " + view.wanted() + " clean");
    return lines;
  }

  private static void write(List<String> lines, int width, Canvas canvas) {
    for (int line = 0; line < lines.size(); line++) {
      canvas.write(Font.SMALL, Font.SMALL.clipped(lines.get(line), width), 0, 25 + 10 * line);
    }
  }
}
