package org.strumcheck.pedal.drill.song;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;
import org.strumcheck.pedal.drill.chord.ChordCheckView;

/** What can be read standing up: this chord, as large as can be, over the next. */
final class PlayingScreen {
  private static final int UPPER = 2;
  private static final int LOWER = 41;
  private static final int MARGIN = 2;
  private static final int SIGN_TOP = 8;
  private static final int SIGN_ROOM = 20;

  private PlayingScreen() {}

  static void draw(ProgressionView view, Canvas canvas) {
    ProgressionView.Time time = view.run().time();
    ChordCheckView playing = view.playing();
    if (time != null && time.countingIn()) {
      String count = time.pulse() == 0 ? "" : String.valueOf(time.pulse());
      Lettering.MAIN.write(count, MARGIN, UPPER, Frame.WIDTH, canvas);
    } else {
      drawNow(playing == null ? view.chord() : playing, canvas);
    }
    boolean missed = playing == null && time == null;
    canvas.write(Font.LARGE, ">", MARGIN, LOWER);
    String next = canvas.named(missed ? view.coming().get(0) : view.chord().name());
    Lettering.SECOND.write(next, SIGN_ROOM, LOWER, Frame.WIDTH - SIGN_ROOM, canvas);
  }

  /** A good chord is a bright block, which can be told without reading it. */
  private static void drawNow(ChordCheckView chord, Canvas canvas) {
    Verdict verdict = chord.verdict();
    String sign = verdict == Verdict.WRONG ? "X" : verdict == Verdict.FLAWED ? "!" : "";
    int room = Frame.WIDTH - 2 * MARGIN - SIGN_ROOM;
    Lettering.MAIN.write(canvas.named(chord.name()), MARGIN, UPPER, room, canvas);
    canvas.write(Font.LARGE, sign, Frame.WIDTH - MARGIN - Font.LARGE.width(sign), SIGN_TOP);
    if (verdict == Verdict.CORRECT) {
      canvas.invert(0, 0, Frame.WIDTH, Lettering.MAIN.height() + 3 * UPPER);
    }
  }
}
