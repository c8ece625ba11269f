package org.strumcheck.pedal.drill.lead;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.testing.Snapshots;

class LeadScreenTest {
  private static <V extends DrillView> void check(String name, Screen<V> screen, V view)
      throws IOException {
    Canvas canvas = new Canvas();
    screen.draw(view, canvas);
    Snapshots.assertMatches(name, canvas.frame());
  }

  @Test
  void tracesABendAndAPlainNote() throws IOException {
    LeadScreen screen = new LeadScreen();
    List<Integer> bend =
        IntStream.range(0, 50).mapToObj(i -> Math.max(0, Math.min(172, 15 * (i - 10)))).toList();
    List<Integer> plain =
        IntStream.range(0, 64)
            .mapToObj(i -> i / 4 == 7 ? null : Integer.valueOf(6 - i % 32 / 3))
            .toList();
    check(
        "lead-bend",
        screen,
        new LeadView(200, "C#4", "D#4", bend, Verdict.FLAWED, "A little flat", null, 3, 5));
    check(
        "lead-clean",
        screen,
        new LeadView(0, "A3", null, plain, Verdict.CORRECT, "Clean", 27L, 11, 12));
  }
}
