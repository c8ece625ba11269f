package org.strumcheck.pedal.drill.teach;

import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.drill.framework.Symbols;

/** The chord, the next stroke's arrow and the strokes to go; at the end, what was learnt. */
final class GuidedMinuteScreen implements Screen<GuidedMinuteView> {
  private static final int ARROW_WIDTH = 16;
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
    String refusal = view.refusal();
    String name = view.alternates() ? view.name() : "Open";
    int arrowLeft = ChordBox.drawNamed(name, view.diagram(), ARROW_WIDTH, canvas);
    canvas.draw(Symbols.arrow(view.next()), arrowLeft, 0);
    if (refusal == null) {
      ChordBox.writeUnder(view.strokes() + " of " + view.strokesWanted(), false, canvas);
    } else {
      ChordBox.writeBeside(refusal, canvas);
    }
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
