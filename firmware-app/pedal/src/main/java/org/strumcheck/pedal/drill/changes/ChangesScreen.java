package org.strumcheck.pedal.drill.changes;

import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.ChordCheckScreen;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Screen;

/** The chord to play with the count and the clock, and then the result. */
final class ChangesScreen implements Screen<ChangesView> {
  private static final int TEXT_WIDTH = ChordBox.LEFT - 3;
  private static final int CENTRE = Frame.WIDTH / 2;

  @Override
  public Class<ChangesView> viewType() {
    return ChangesView.class;
  }

  @Override
  public void draw(ChangesView view, Canvas canvas) {
    String pair = view.first() + " and " + view.second();
    String best =
        view.best() == 0 ? "" : (view.bestCleanOnly() ? "Old best " : "Best ") + view.best();
    if (view.phase() == ChangesView.Phase.DONE) {
      boolean beaten = view.changes() > view.best();
      canvas.writeCentred(
          Font.SMALL,
          Font.SMALL.clipped(canvas.named(pair) + " in a minute", Frame.WIDTH),
          CENTRE,
          0);
      canvas.writeCentred(Font.LARGE, String.valueOf(view.changes()), CENTRE / 2, 13);
      canvas.write(Font.SMALL, view.clean() + " clean", CENTRE + 4, 20);
      canvas.writeCentred(Font.SMALL, beaten ? "NEW BEST ✓" : best, CENTRE, 41);
      if (beaten) {
        canvas.invert(0, 39, Frame.WIDTH, 11);
      }
      return;
    }
    ChordBox.drawNamed(view.chord(), canvas);
    ChordCheckView struck = view.chord().verdict() == null ? view.playing() : view.chord();
    String reason =
        struck != null && ChordCheckScreen.hasRemark(struck) ? ChordCheckScreen.reason(struck) : "";
    if (view.phase() == ChangesView.Phase.READY) {
      write(pair, 25, canvas);
      write(reason.isEmpty() ? "Strum to start" : reason, 35, canvas);
      write(best, 45, canvas);
    } else {
      String clock = view.secondsLeft() + " s";
      canvas.write(Font.MEDIUM, String.valueOf(view.changes()), 0, 26);
      canvas.write(Font.SMALL, clock, TEXT_WIDTH - 4 - Font.SMALL.width(clock), 33);
      write(reason.isEmpty() ? best : reason, 45, canvas);
    }
  }

  private static void write(String text, int top, Canvas canvas) {
    canvas.write(Font.SMALL, Font.SMALL.clipped(canvas.named(text), TEXT_WIDTH), 0, top);
  }
}
