package org.strumcheck.pedal.drill.jam;

import java.util.List;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.jam.Part;

/** The bar and its chord, the mode heard, and a box for each part that is lit while it plays. */
final class JamScreen implements Screen<JamView> {
  private static final int MODE_TOP = 20;
  private static final int PARTS_TOP = 36;
  private static final int BOX_WIDTH = 62;
  private static final int BOX_HEIGHT = 15;
  private static final int LINE = 10;

  @Override
  public Class<JamView> viewType() {
    return JamView.class;
  }

  @Override
  public void draw(JamView view, Canvas canvas) {
    drawHeading(view, canvas);
    if (view.refusal() != null) {
      List<String> lines = Font.SMALL.wrapped(view.refusal(), Frame.WIDTH);
      for (int i = 0; i < lines.size(); i++) {
        canvas.write(Font.SMALL, lines.get(i), 0, MODE_TOP + i * LINE);
      }
      return;
    }
    canvas.write(Font.SMALL, remark(view), 0, MODE_TOP + 2);
    drawPart(canvas, 0, "Bass " + view.bassBars(), view.playing().contains(Part.BASS));
    drawPart(
        canvas,
        Frame.WIDTH - BOX_WIDTH,
        "Chords " + view.chordBars(),
        view.playing().contains(Part.CHORDS));
  }

  private static void drawHeading(JamView view, Canvas canvas) {
    String place = view.bar() > 0 ? view.bar() + "/" + view.bars() : "Jam";
    if (view.count() != null && view.count() > 0) {
      place = String.valueOf(view.count());
    }
    canvas.write(Font.MEDIUM, place, 0, 0);
    int room = Frame.WIDTH - Font.MEDIUM.width(place) - 4;
    String form = view.bars() == 1 ? "1 bar" : view.bars() + " bars";
    if (view.chord() != null) {
      form = view.next() == null ? view.chord() : view.chord() + " >" + view.next();
    }
    writeRight(canvas, Font.SMALL.clipped(canvas.named(form), room), 0);
    writeRight(canvas, view.tempo() + " bpm", LINE);
  }

  private static void writeRight(Canvas canvas, String text, int top) {
    canvas.write(Font.SMALL, text, Frame.WIDTH - Font.SMALL.width(text), top);
  }

  private static String remark(JamView view) {
    if (view.silent()) {
      return view.bar() > 0 ? "No output; " + Words.of(view.mode()) : "No output";
    }
    if (view.bar() > 0) {
      return "You: " + Words.of(view.mode());
    }
    return view.running() ? "Get ready" : "Start, then play";
  }

  private static void drawPart(Canvas canvas, int left, String label, boolean playing) {
    canvas.writeCentred(Font.SMALL, label, left + BOX_WIDTH / 2, PARTS_TOP + 4);
    canvas.invert(left, PARTS_TOP, BOX_WIDTH, BOX_HEIGHT);
    if (!playing) {
      canvas.invert(left + 1, PARTS_TOP + 1, BOX_WIDTH - 2, BOX_HEIGHT - 2);
    }
  }
}
