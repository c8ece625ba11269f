package org.strumcheck.pedal.drill.chord;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;

class ChordBoxTest {
  private static final Shape BARRE = Shape.parse("133211");

  private static Frame box(List<Fault> faults) {
    Canvas canvas = new Canvas();
    ChordBox.draw(
        Diagram.of(ChordLibrary.fingering(BARRE), Tuning.STANDARD, Hand.RIGHT, faults), canvas);
    return canvas.frame();
  }

  @Test
  void faultsAreMarkedBelowTheDiagramAndHideNoneOfIt() {
    Frame plain = box(List.of());
    Frame marked =
        box(
            Shape.LOW_TO_HIGH.stream()
                .map(string -> new Fault(string, Fault.Kind.MUTED, null))
                .toList());
    assertThat(marked).isNotEqualTo(plain);
    int lowest = 0;
    int firstChanged = Frame.HEIGHT;
    for (int y = 0; y < Frame.HEIGHT; y++) {
      for (int x = 0; x < Frame.WIDTH; x++) {
        lowest = plain.isLit(x, y) ? y : lowest;
        firstChanged =
            plain.isLit(x, y) == marked.isLit(x, y) ? firstChanged : Math.min(firstChanged, y);
      }
    }
    assertThat(firstChanged).isGreaterThan(lowest);
  }
}
