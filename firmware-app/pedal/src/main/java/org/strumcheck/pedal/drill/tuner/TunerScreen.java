package org.strumcheck.pedal.drill.tuner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** The note over a needle while one string rings. Between notes, a column for each string. */
final class TunerScreen implements Screen<TunerView> {
  private static final int CENTRE = Frame.WIDTH / 2;
  private static final int NEEDLE_TOP = 37;
  private static final int NEEDLE_HEIGHT = 16;
  private static final int REACH = 59;
  private static final double FULL_SCALE_CENTS = 50;
  private static final int COLUMN = 21;
  private static final int MARK_HEIGHT = 34;
  private static final int LETTERS_TOP = 37;

  @Override
  public Class<TunerView> viewType() {
    return TunerView.class;
  }

  @Override
  public void draw(TunerView view, Canvas canvas) {
    String note = view.note();
    boolean justStrummed = view.cents() == null && view.offsets() != null && !view.locked();
    if (note != null && !justStrummed) {
      drawNeedle(letter(note), view, canvas);
    } else if (view.offsets() != null || !view.tuned().isEmpty()) {
      drawStrings(view, canvas);
    } else {
      canvas.writeCentred(Font.HUGE, "Tune", CENTRE, 0);
      canvas.writeCentred(Font.TALL, prompt(view), CENTRE, LETTERS_TOP);
    }
  }

  private static String prompt(TunerView view) {
    if (view.capo() > 0) {
      return "Capo " + view.capo();
    }
    if (view.a4() != Pitch.STANDARD_A4) {
      return "A4 " + Math.round(view.a4());
    }
    return view.strings().isEmpty() ? "Play a note" : "Strum all six";
  }

  private static String letter(String pitch) {
    return pitch.replaceAll("[-0-9]", "");
  }

  private static void drawNeedle(String letter, TunerView view, Canvas canvas) {
    canvas.writeCentred(Font.HUGE, letter, CENTRE, 0);
    canvas.fill(CENTRE - REACH, NEEDLE_TOP + NEEDLE_HEIGHT / 2 - 1, 2 * REACH + 1, 2);
    canvas.fill(CENTRE - 1, NEEDLE_TOP, 2, NEEDLE_HEIGHT);
    Double cents = view.cents();
    if (cents == null) {
      // Only its number tells the two E strings apart.
      canvas.write(Font.TALL, String.valueOf(view.string()), 2, 0);
      return;
    }
    canvas.fill(xOf(cents) - 4, NEEDLE_TOP, 8, NEEDLE_HEIGHT);
    if (view.inTune()) {
      canvas.write(Font.LARGE, "✓", Frame.WIDTH - 24, 7);
      canvas.invert(0, 0, Frame.WIDTH, HEIGHT);
    } else {
      drawArrow(cents, cents < 0 ? 14 : Frame.WIDTH - 15, canvas);
    }
  }

  private static void drawStrings(TunerView view, Canvas canvas) {
    List<@Nullable Double> offsets = view.offsets();
    for (int index = 0; index < view.strings().size(); index++) {
      int left = 1 + index * COLUMN;
      int middle = left + COLUMN / 2;
      Double cents = offsets == null ? null : offsets.get(index);
      canvas.writeCentred(Font.TALL, letter(view.strings().get(index)), middle, LETTERS_TOP);
      if (view.tuned().contains(Shape.STRINGS - index)) {
        canvas.writeCentred(Font.TALL, "✓", middle, 9);
        canvas.invert(left + 1, 0, COLUMN - 2, MARK_HEIGHT);
      } else if (cents != null) {
        drawArrow(cents, middle, canvas);
      } else {
        canvas.writeCentred(Font.LARGE, "?", middle, 7);
      }
    }
  }

  /** It points the way that the pitch must go, and is longer the further that is. */
  private static void drawArrow(double cents, int middle, Canvas canvas) {
    int length = NEEDLE_HEIGHT + (int) Math.round((MARK_HEIGHT - NEEDLE_HEIGHT) * share(cents));
    int top = (MARK_HEIGHT - length) / 2;
    for (int row = 0; row < length; row++) {
      int half = row < COLUMN / 2 ? row : 3;
      canvas.fill(middle - half, top + (cents < 0 ? row : length - 1 - row), 2 * half + 1, 1);
    }
  }

  private static int xOf(double cents) {
    return CENTRE + (int) Math.round(Math.signum(cents) * REACH * share(cents));
  }

  /** The scale is stretched in the middle, where the last few cents are won. */
  private static double share(double cents) {
    return Math.pow(Math.min(1, Math.abs(cents) / FULL_SCALE_CENTS), 0.7);
  }
}
