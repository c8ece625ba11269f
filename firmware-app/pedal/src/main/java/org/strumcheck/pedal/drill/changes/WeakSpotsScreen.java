package org.strumcheck.pedal.drill.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.ChordCheckScreen;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.store.WeakSpots;

/** The chord to play and why. After a miss, it is the chord check's screen. */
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
    } else if (ChordCheckScreen.hasRemark(chord)) {
      new ChordCheckScreen().draw(chord, canvas);
    } else {
      ChordBox.drawNamed(chord, canvas);
      write(about(view).stream().map(canvas::named).toList(), TEXT_WIDTH, canvas);
    }
  }

  private static List<String> about(WeakSpotsView view) {
    WeakSpots.Spot spot = view.spots().get(view.index());
    List<String> lines = new ArrayList<>();
    if (spot.from() != null) {
      lines.add(spot.from() + " to " + spot.chord());
    }
    ChordCheckView playing = view.playing();
    Diagram diagram = Objects.requireNonNull(view.chord()).diagram();
    Integer string = spot.string();
    if (playing != null && ChordCheckScreen.hasRemark(playing)) {
      lines.add(ChordCheckScreen.reason(playing));
    } else if (string != null && diagram != null) {
      lines.add(
          "Mind "
              + Tuning.ordinal(string)
              + " ("
              + diagram.strings().get(Shape.STRINGS - string)
              + ")");
    }
    lines.add(
        view.played()
            + "/"
            + view.wanted()
            + (view.played() > 0 ? ", " + view.clean() + " clean" : " played"));
    return lines;
  }

  private static void write(List<String> lines, int width, Canvas canvas) {
    for (int line = 0; line < lines.size(); line++) {
      canvas.write(Font.SMALL, Font.SMALL.clipped(lines.get(line), width), 0, 25 + 10 * line);
    }
  }
}
