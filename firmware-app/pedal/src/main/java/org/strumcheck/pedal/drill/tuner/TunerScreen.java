package org.strumcheck.pedal.drill.tuner;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** The note, a needle, and the six strings with a tick for each that is in tune. */
final class TunerScreen implements Screen<TunerView> {
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int SCALE_TOP = 25;
  private static final int STRINGS_TOP = 44;
  private static final int STRING_WIDTH = 21;
  private static final int REACH = 60;
  private static final double FULL_SCALE_CENTS = 50;

  @Override
  public Class<TunerView> viewType() {
    return TunerView.class;
  }

  @Override
  public void draw(TunerView view, Canvas canvas) {
    String note = view.note();
    Double cents = view.cents();
    String name = note == null ? "Tuner" : canvas.named(note);
    canvas.write(name.length() > 3 ? Font.MEDIUM : Font.LARGE, name, 2, note == null ? 4 : 1);
    if (cents == null) {
      writeRight("Play a string", 2, canvas);
      writeRight(reference(view), 13, canvas);
    } else {
      writeRight(view.inTune() ? "IN TUNE ✓" : cents < 0 ? "Tune up" : "Tune down", 2, canvas);
      writeRight(String.format(Locale.ROOT, "%+.1f ct", cents), 13, canvas);
      canvas.fill(xOf(cents) - 2, SCALE_TOP, 5, 14);
    }
    if (view.inTune()) {
      canvas.invert(0, 0, Frame.WIDTH, SCALE_TOP - 2);
    }
    canvas.fill(CENTRE - REACH, SCALE_TOP + 7, 2 * REACH + 1, 1);
    canvas.fill(CENTRE, SCALE_TOP - 1, 1, 16);
    for (int mark : List.of(-50, -25, -10, 10, 25, 50)) {
      canvas.fill(xOf(mark), SCALE_TOP + 5, 1, 5);
    }
    drawStrings(view, canvas);
  }

  private static String reference(TunerView view) {
    if (view.capo() > 0) {
      return "Capo " + view.capo();
    }
    return view.a4() == Pitch.STANDARD_A4 ? "" : "A4 " + Math.round(view.a4());
  }

  private static void drawStrings(TunerView view, Canvas canvas) {
    for (int index = 0; index < view.strings().size(); index++) {
      int string = Shape.STRINGS - index;
      int left = 1 + index * STRING_WIDTH;
      String letter = canvas.named(view.strings().get(index).replaceAll("[0-9]", ""));
      String tick = view.tuned().contains(string) ? "✓" : "";
      canvas.writeCentred(Font.SMALL, letter + tick, left + STRING_WIDTH / 2, STRINGS_TOP);
      if (Objects.equals(view.string(), string)) {
        canvas.invert(left, STRINGS_TOP - 2, STRING_WIDTH, Font.SMALL.height() + 3);
      }
    }
  }

  /** The scale is stretched in the middle, where the last few cents are won. */
  private static int xOf(double cents) {
    double share = Math.min(1, Math.abs(cents) / FULL_SCALE_CENTS);
    return CENTRE + (int) Math.round(Math.signum(cents) * REACH * Math.pow(share, 0.7));
  }

  private static void writeRight(String text, int top, Canvas canvas) {
    canvas.write(Font.SMALL, text, Frame.WIDTH - 2 - Font.SMALL.width(text), top);
  }
}
