package org.strumcheck.pedal.drill.song;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.drill.chord.ChordCheckScreen;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Screen;

/**
 * While the player rests: the chord to play next beside its diagram, and under it the chord in
 * hand. After a miss it is the chord check's screen. Playing and the result have screens of their
 * own.
 */
final class ProgressionScreen implements Screen<ProgressionView> {
  @Override
  public Class<ProgressionView> viewType() {
    return ProgressionView.class;
  }

  @Override
  public boolean hidesFooter(ProgressionView view) {
    return view.run().underWay();
  }

  @Override
  public void draw(ProgressionView view, Canvas canvas) {
    ProgressionView.Run run = view.run();
    SongResult result = run.result();
    ProgressionView.Time time = run.time();
    if (run.ended() && result != null) {
      ResultScreen.draw(result, canvas);
    } else if (run.underWay()) {
      PlayingScreen.draw(view, canvas);
    } else if (time != null) {
      drawReady(view, time, canvas);
    } else {
      drawWaiting(view, canvas);
    }
  }

  private static void drawReady(ProgressionView view, ProgressionView.Time time, Canvas canvas) {
    ChordBox.drawNamed(view.chord(), canvas);
    String also = view.capo() > 0 ? " capo " + view.capo() : view.loop() != null ? " loop" : " bpm";
    ChordBox.writeUnder(time.tempo() + also, false, canvas);
  }

  private static void drawWaiting(ProgressionView view, Canvas canvas) {
    if (view.chord().verdict() != null) {
      new ChordCheckScreen().draw(view.chord(), canvas);
      return;
    }
    ChordBox.drawNamed(view.chord(), canvas);
    ChordCheckView playing = view.playing();
    if (playing == null) {
      String ahead = view.capo() > 0 ? "Capo " + view.capo() : "then " + view.coming().get(0);
      ChordBox.writeUnder(ahead, false, canvas);
    } else {
      ChordBox.writeUnder(
          ChordCheckScreen.hasRemark(playing)
              ? ChordCheckScreen.reason(playing)
              : "now " + playing.name(),
          playing.verdict() == Verdict.CORRECT,
          canvas);
    }
  }
}
