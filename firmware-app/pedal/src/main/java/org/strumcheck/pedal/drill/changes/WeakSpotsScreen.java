package org.strumcheck.pedal.drill.changes;

import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.ChordCheckScreen;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;

/** The chord to play and how far it has got. After a miss, it is the chord check's screen. */
final class WeakSpotsScreen implements Screen<WeakSpotsView> {
  @Override
  public Class<WeakSpotsView> viewType() {
    return WeakSpotsView.class;
  }

  @Override
  public void draw(WeakSpotsView view, Canvas canvas) {
    ChordCheckView chord = view.chord();
    if (chord == null) {
      Poster.draw("Weak spots", view.spots().isEmpty() ? "None" : "Done ✓", canvas);
    } else if (ChordCheckScreen.hasRemark(chord)) {
      new ChordCheckScreen().draw(chord, canvas);
    } else {
      ChordBox.drawNamed(chord, canvas);
      ChordBox.writeUnder(remark(view), false, canvas);
    }
  }

  private static String remark(WeakSpotsView view) {
    ChordCheckView playing = view.playing();
    if (playing != null && ChordCheckScreen.hasRemark(playing)) {
      return ChordCheckScreen.reason(playing);
    }
    Integer string = view.spots().get(view.index()).string();
    return view.played() == 0 && string != null
        ? "Mind " + Tuning.ordinal(string)
        : view.played() + " of " + view.wanted();
  }
}
