package org.strumcheck.pedal.drill.changes;

import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.ChordCheckScreen;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;

/** The chord to play over the count and the clock, and then the result. */
final class ChangesScreen implements Screen<ChangesView> {
  @Override
  public Class<ChangesView> viewType() {
    return ChangesView.class;
  }

  @Override
  public void draw(ChangesView view, Canvas canvas) {
    if (view.phase() == ChangesView.Phase.DONE) {
      drawResult(view, canvas);
      return;
    }
    ChordBox.drawNamed(view.chord(), canvas);
    ChordBox.writeUnder(remark(view), false, canvas);
  }

  private static String remark(ChangesView view) {
    ChordCheckView struck = view.chord().verdict() == null ? view.playing() : view.chord();
    if (struck != null && ChordCheckScreen.hasRemark(struck)) {
      return ChordCheckScreen.reason(struck);
    }
    return view.phase() == ChangesView.Phase.READY
        ? "and " + view.second()
        : view.changes() + "✓  " + view.secondsLeft() + "s";
  }

  private static void drawResult(ChangesView view, Canvas canvas) {
    boolean beaten = view.changes() > view.best();
    String best =
        view.best() == 0 ? "" : (view.bestCleanOnly() ? "Old best " : "Best ") + view.best();
    Poster.drawBeside(String.valueOf(view.changes()), "", view.clean() + " clean", canvas);
    Poster.writeFoot(beaten ? "NEW BEST ✓" : best, Frame.WIDTH, beaten, canvas);
  }
}
