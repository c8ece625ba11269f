package org.strumcheck.pedal.drill.teach;

import java.util.Objects;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The chord, the next stroke's arrow and the strokes to go; at the end, what was learnt. */
final class GuidedMinuteScreen implements Screen<GuidedMinuteView> {
  private static final int ARROW_TOP = 12;
  private static final int LINE = 10;

  @Override
  public Class<GuidedMinuteView> viewType() {
    return GuidedMinuteView.class;
  }

  @Override
  public void draw(GuidedMinuteView view, Canvas canvas) {
    GuidedMinuteView.Outcome outcome = view.outcome();
    if (outcome != null) {
      draw("Your hand", outcome.hand(), 2, canvas);
      draw("Your guitar", outcome.guitar(), 29, canvas);
      return;
    }
    Diagram diagram = view.diagram();
    int room = (diagram == null ? Frame.WIDTH : ChordBox.draw(diagram, canvas)) - 2;
    canvas.write(Font.SMALL, Font.SMALL.clipped(canvas.named(view.name()), room), 0, 0);
    canvas.draw(Symbols.arrow(view.next()), 0, ARROW_TOP);
    canvas.write(Font.MEDIUM, view.strokes() + "/" + view.strokesWanted(), 22, ARROW_TOP + 3);
    String prompt = view.alternates() ? "Down and up, one a second" : "Strum down, one a second";
    ChordBox.writeBeside(Objects.requireNonNullElse(view.refusal(), prompt), canvas);
  }

  private static void draw(String part, Trial trial, int top, Canvas canvas) {
    String before = trial.rightBefore() + " of " + trial.answers() + " right";
    String detail =
        switch (trial.result()) {
          case BETTER -> before + ", now " + trial.rightAfter();
          case NO_BETTER -> before + " as it is";
          case TOO_FEW -> "Too few clear strokes";
          case ALIKE -> "Down and up were alike";
        };
    canvas.write(Font.SMALL, part + (trial.helped() ? ": learnt ✓" : ": no change"), 0, top);
    canvas.write(Font.SMALL, detail, 0, top + LINE);
  }
}
