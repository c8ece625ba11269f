package org.strumcheck.pedal.drill.song;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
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
  private static final int TEXT_WIDTH = ChordBox.LEFT - 3;
  private static final int IN_HAND_TOP = 26;
  private static final int LAST_LINE = 45;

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
    Integer loop = view.loop();
    String capo = view.capo() > 0 ? "  Capo " + view.capo() : "";
    write(time.tempo() + " bpm " + time.speed() + "%", LAST_LINE - 20, canvas);
    write(time.meter() + capo, LAST_LINE - 10, canvas);
    String remark = time.silent() ? "Watch amber" : "";
    write(loop == null ? remark : "Loop " + view.parts().get(loop), LAST_LINE, canvas);
  }

  private static void drawWaiting(ProgressionView view, Canvas canvas) {
    if (view.chord().verdict() != null) {
      new ChordCheckScreen().draw(view.chord(), canvas);
      return;
    }
    ChordBox.drawNamed(view.chord(), canvas);
    ChordCheckView playing = view.playing();
    String place =
        view.step() + "/" + view.steps() + (view.capo() > 0 ? "  Capo " + view.capo() : "");
    if (playing != null) {
      drawInHand(playing, canvas);
      write(
          ChordCheckScreen.hasRemark(playing)
              ? canvas.named(ChordCheckScreen.reason(playing))
              : place,
          LAST_LINE,
          canvas);
      return;
    }
    write("then " + canvas.named(view.coming().get(0)), LAST_LINE - 20, canvas);
    write(
        view.soundsAs() == null ? "" : "sounds as " + canvas.named(view.soundsAs()),
        LAST_LINE - 10,
        canvas);
    write(place, LAST_LINE, canvas);
  }

  /** A bright block, as a good chord is in the chord check. */
  private static void drawInHand(ChordCheckView playing, Canvas canvas) {
    int left = Font.SMALL.width("now") + 6;
    int room = TEXT_WIDTH - left - 6;
    String name = canvas.named(playing.name());
    Font font = Font.MEDIUM.width(name) <= room ? Font.MEDIUM : Font.SMALL;
    canvas.write(Font.SMALL, "now", 2, IN_HAND_TOP + 5);
    canvas.write(font, font.clipped(name, room), left, IN_HAND_TOP + (font == Font.SMALL ? 5 : 0));
    if (playing.verdict() == Verdict.CORRECT) {
      canvas.invert(0, IN_HAND_TOP - 2, TEXT_WIDTH - 4, Font.MEDIUM.height() + 4);
    }
  }

  private static void write(String text, int top, Canvas canvas) {
    canvas.write(Font.SMALL, Font.SMALL.clipped(text, TEXT_WIDTH), 0, top);
  }
}
