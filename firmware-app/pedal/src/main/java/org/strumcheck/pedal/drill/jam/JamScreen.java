package org.strumcheck.pedal.drill.jam;

import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;
import org.strumcheck.pedal.jam.Part;

/** The chord or the bar, and a box for each recorded part that is lit while it plays. */
final class JamScreen implements Screen<JamView> {
  private static final int BOX_WIDTH = 62;
  private static final int REFUSAL_TOP = 22;
  private static final int SMALL_LINE = 10;

  @Override
  public Class<JamView> viewType() {
    return JamView.class;
  }

  @Override
  public void draw(JamView view, Canvas canvas) {
    String refusal = view.refusal();
    if (refusal != null) {
      canvas.write(Font.TALL, "Cannot start", 0, 0);
      List<String> lines = Font.SMALL.wrapped(refusal, Frame.WIDTH);
      for (int i = 0; i < lines.size(); i++) {
        canvas.write(Font.SMALL, lines.get(i), 0, REFUSAL_TOP + i * SMALL_LINE);
      }
      return;
    }
    drawHeading(view, canvas);
    if (view.silent()) {
      Poster.writeFoot("No output", Frame.WIDTH, false, canvas);
    } else if (view.bassBars() + view.chordBars() == 0) {
      Poster.writeFoot(
          view.running() ? "Play chords" : "Start, then play", Frame.WIDTH, false, canvas);
    } else {
      drawPart(0, "Bass", view.bassBars(), view.playing().contains(Part.BASS), canvas);
      drawPart(
          Frame.WIDTH - BOX_WIDTH,
          "Chords",
          view.chordBars(),
          view.playing().contains(Part.CHORDS),
          canvas);
    }
  }

  private static void drawHeading(JamView view, Canvas canvas) {
    String chord = canvas.named(Objects.requireNonNullElse(view.chord(), ""));
    String place = view.bar() + "/" + view.bars();
    if (view.count() != null && view.count() > 0) {
      Poster.drawBeside(
          String.valueOf(view.count()), chord.isEmpty() ? "" : ">" + chord, "", canvas);
    } else if (view.bar() == 0) {
      String form = view.bars() == 1 ? "1 bar" : view.bars() + " bars";
      Poster.drawBeside("Jam", form, view.tempo() + " bpm", canvas);
    } else if (chord.isEmpty()) {
      Poster.drawBeside(
          place, "", view.mode() == Mode.SILENCE ? "" : Words.of(view.mode()), canvas);
    } else {
      Poster.drawBeside(
          chord, view.next() == null ? "" : ">" + canvas.named(view.next()), place, canvas);
    }
  }

  private static void drawPart(int left, String label, int bars, boolean playing, Canvas canvas) {
    if (bars > 0) {
      canvas.writeCentred(Font.TALL, label, left + BOX_WIDTH / 2, Poster.FOOT_TOP);
    }
    if (playing) {
      canvas.invert(left, Poster.FOOT_TOP - 1, BOX_WIDTH, HEIGHT - Poster.FOOT_TOP + 1);
    }
  }
}
