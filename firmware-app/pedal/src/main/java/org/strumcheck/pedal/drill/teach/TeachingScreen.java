package org.strumcheck.pedal.drill.teach;

import java.util.Objects;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.Screen;

/** What to play, and a box for each take that fills when it has been kept. */
final class TeachingScreen implements Screen<TeachingView> {
  private static final int BOXES_TOP = 21;
  private static final int BOX = 11;

  @Override
  public Class<TeachingView> viewType() {
    return TeachingView.class;
  }

  @Override
  public void draw(TeachingView view, Canvas canvas) {
    Diagram diagram = view.diagram();
    int room = (diagram == null ? Frame.WIDTH : ChordBox.draw(diagram, canvas)) - 2;
    canvas.write(Font.SMALL, Font.SMALL.clipped("Teach " + canvas.named(view.name()), room), 0, 0);
    if (diagram != null) {
      String step =
          view.mistake() == null
              ? "Right shape"
              : "Mistake " + (view.step() - 1) + "/" + (view.steps() - 1);
      canvas.write(Font.SMALL, step, 0, 10);
    }
    for (int take = 0; take < view.takesWanted(); take++) {
      int left = take * (BOX + 4);
      canvas.fill(left, BOXES_TOP, BOX, BOX);
      if (take >= view.takes()) {
        canvas.invert(left + 1, BOXES_TOP + 1, BOX - 2, BOX - 2);
      }
    }
    if (view.recording()) {
      canvas.write(Font.SMALL, "REC", view.takesWanted() * (BOX + 4) + 4, BOXES_TOP + 2);
    }
    String prompt =
        view.takes() < view.takesWanted()
            ? "Strum it and let it ring"
            : view.complete() ? "All learnt ✓" : "Kept. Now tap Next";
    ChordBox.writeBeside(Objects.requireNonNullElse(view.refusal(), prompt), canvas);
  }
}
