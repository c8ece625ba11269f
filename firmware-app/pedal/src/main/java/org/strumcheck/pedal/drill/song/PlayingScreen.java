package org.strumcheck.pedal.drill.song;

import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordCheckView;

/** What can be read standing up: this chord over the next, in letters 21 pixels high. */
final class PlayingScreen {
  private static final int UPPER = 4;
  private static final int LOWER = 38;
  private static final int MARGIN = 2;
  private static final int SIGN_ROOM = 20;

  private PlayingScreen() {}

  static void draw(ProgressionView view, Canvas canvas) {
    ProgressionView.Time time = view.run().time();
    ChordCheckView playing = view.playing();
    if (time != null && time.countingIn()) {
      write(
          time.pulse() == 0 ? "" : String.valueOf(time.pulse()),
          MARGIN,
          UPPER,
          Frame.WIDTH,
          canvas);
    } else {
      drawNow(playing == null ? view.chord() : playing, canvas);
    }
    boolean missed = playing == null && time == null;
    canvas.write(Font.LARGE, ">", MARGIN, LOWER);
    write(
        missed ? view.coming().get(0) : view.chord().name(), SIGN_ROOM, LOWER, Frame.WIDTH, canvas);
  }

  /** A good chord is a bright block, which can be told without reading it. */
  private static void drawNow(ChordCheckView chord, Canvas canvas) {
    Verdict verdict = chord.verdict();
    String sign = verdict == Verdict.WRONG ? "X" : verdict == Verdict.FLAWED ? "!" : "";
    write(chord.name(), MARGIN, UPPER, Frame.WIDTH - (sign.isEmpty() ? 0 : SIGN_ROOM), canvas);
    canvas.write(Font.LARGE, sign, Frame.WIDTH - MARGIN - Font.LARGE.width(sign), UPPER);
    if (verdict == Verdict.CORRECT) {
      canvas.invert(0, 0, Frame.WIDTH, Font.LARGE.height() + 2 * UPPER);
    }
  }

  /** A long name gets narrower, and never lower. */
  private static void write(String chord, int left, int top, int right, Canvas canvas) {
    String text = canvas.named(chord);
    int room = right - left - MARGIN;
    Font font = Font.fitting(text, room);
    Canvas plain = new Canvas();
    plain.write(font, font.clipped(text, room), 0, 0);
    Frame letters = plain.frame();
    // A quarter more, for the tails of letters.
    for (int y = 0; y < Font.LARGE.height() * 5 / 4; y++) {
      for (int x = 0; x < room; x++) {
        if (letters.isLit(x, y * font.height() / Font.LARGE.height())) {
          canvas.set(left + x, top + y, true);
        }
      }
    }
  }
}
