package org.strumcheck.pedal.drill.changes;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.chord.Hand;
import org.strumcheck.pedal.store.WeakSpots.Spot;
import org.strumcheck.pedal.testing.Snapshots;

class WeakSpotsScreenTest {
  private static void check(String name, WeakSpotsView view) throws IOException {
    Canvas canvas = new Canvas();
    new WeakSpotsScreen().draw(view, canvas);
    Snapshots.assertMatches("weak-" + name, canvas.frame());
  }

  @Test
  void showsTheSpotInHandOrWhyThereIsNone() throws IOException {
    Diagram diagram =
        Diagram.of(
            ChordLibrary.fingering(Shape.parse("x32010")), Tuning.STANDARD, Hand.RIGHT, List.of());
    ChordCheckView chord =
        new ChordCheckView(
            "C", diagram, null, null, null, null, null, null, null, 0, 0, null, null);
    List<Spot> spots =
        List.of(new Spot("G", "C", 8, 10, 3, false), new Spot(null, "C", 4, 9, null, false));
    check("change", new WeakSpotsView(spots, 0, null, chord, 2, 1, List.of(), 4));
    check("chord", new WeakSpotsView(spots, 1, null, chord, 0, 0, List.of(), 4));
    check("done", new WeakSpotsView(spots, 2, null, null, 0, 0, List.of(), 4));
    check("none", new WeakSpotsView(List.of(), 0, null, null, 0, 0, List.of(), 4));
  }
}
