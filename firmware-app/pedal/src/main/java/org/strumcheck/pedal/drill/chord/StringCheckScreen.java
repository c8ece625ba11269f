package org.strumcheck.pedal.drill.chord;

import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** The string to pick or to mend, and under it what to do. */
final class StringCheckScreen implements Screen<StringCheckView> {
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int LINE_TOP = 37;
  private static final int BESIDE = 34;

  @Override
  public Class<StringCheckView> viewType() {
    return StringCheckView.class;
  }

  @Override
  public void draw(StringCheckView view, Canvas canvas) {
    Integer due = view.due();
    Advice advice = view.advice();
    if (view.marks().isEmpty()) {
      writeLine("No shape known", canvas);
    } else if (due == null) {
      canvas.writeCentred(Font.HUGE, "✓", CENTRE, 0);
      writeLine("All ring", canvas);
      canvas.invert(0, 0, Frame.WIDTH, HEIGHT);
    } else if (advice == null) {
      canvas.writeCentred(Font.HUGE, Tuning.ordinal(due), CENTRE, 0);
      writeLine("Pick " + canvas.named(view.name()), canvas);
    } else {
      canvas.write(Font.HUGE, due.toString(), 2, 0);
      view.marks().stream()
          .filter(mark -> mark.string() == due)
          .forEach(mark -> canvas.write(Font.LARGE, word(mark), BESIDE, 7));
      writeLine(advice.brief(), canvas);
    }
  }

  private static String word(StringMark mark) {
    return switch (mark.kind()) {
      case DEAD -> "DEAD";
      case BUZZING -> "BUZZ";
      default -> "FRET";
    };
  }

  private static void writeLine(String text, Canvas canvas) {
    canvas.writeCentred(Font.TALL, Font.TALL.clipped(text, Frame.WIDTH), CENTRE, LINE_TOP);
  }
}
