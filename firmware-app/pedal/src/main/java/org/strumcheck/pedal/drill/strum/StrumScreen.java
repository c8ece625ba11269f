package org.strumcheck.pedal.drill.strum;

import java.util.Objects;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Lettering;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;

/** The chord or the last stroke's mark, over the bar as arrows. Faulty strokes are underlined. */
final class StrumScreen implements Screen<StrumView> {
  private static final int ARROW_TOP = 35;
  private static final int ARROW_HEIGHT = 16;
  private static final int HEAD = 6;

  /** How far an arrow's head stands out from its middle, where the slots leave room. */
  private static final int WIDEST_REACH = 6;

  @Override
  public Class<StrumView> viewType() {
    return StrumView.class;
  }

  @Override
  public void draw(StrumView view, Canvas canvas) {
    StrumAdvice advice = view.score().advice();
    if (advice != null) {
      Poster.write(advice.brief(), 0, 2, canvas);
      Poster.write(cleanBars(view) + " clean", Poster.FOOT_TOP, 1, canvas);
      return;
    }
    drawHeading(view, canvas);
    int slots = view.cells().size();
    int reach = Math.min(WIDEST_REACH, (Frame.WIDTH / slots - 1) / 2);
    for (int i = 0; i < slots; i++) {
      StrumView.Cell cell = view.cells().get(i);
      int centre = (2 * i + 1) * Frame.WIDTH / (2 * slots);
      drawStroke(cell.stroke(), centre, reach, canvas);
      if (Objects.equals(view.cursor(), i)) {
        canvas.invert(centre - reach - 1, ARROW_TOP - 1, 2 * reach + 3, ARROW_HEIGHT + 2);
      } else if (cell.mark() != null && cell.mark() != StrumView.Mark.GOOD) {
        canvas.fill(centre - reach, ARROW_TOP + ARROW_HEIGHT + 1, 2 * reach + 1, 2);
      }
    }
  }

  private static void drawStroke(char stroke, int centre, int reach, Canvas canvas) {
    int stem = reach > 2 ? 1 : 0;
    for (int row = 0; row < ARROW_HEIGHT; row++) {
      int y = ARROW_TOP + row;
      int fromMiddle = Math.abs(row - ARROW_HEIGHT / 2);
      if (stroke == 'D' || stroke == 'U') {
        int fromTip = stroke == 'U' ? row : ARROW_HEIGHT - 1 - row;
        int half = fromTip <= HEAD ? fromTip * reach / HEAD : stem;
        canvas.fill(centre - half, y, 2 * half + 1, 1);
      } else if (stroke == 'X') {
        int spread = fromMiddle * reach / (ARROW_HEIGHT / 2);
        canvas.fill(centre - spread, y, stem + 1, 1);
        canvas.fill(centre + spread - stem, y, stem + 1, 1);
      } else if (fromMiddle <= stem) {
        canvas.fill(centre - stem, y, 2 * stem + 1, 1);
      }
    }
  }

  private static void drawHeading(StrumView view, Canvas canvas) {
    String chord = canvas.named(Objects.requireNonNullElse(view.chord(), ""));
    String remark = Objects.requireNonNullElse(view.remark(), "");
    String tempo = view.tempo() + " bpm";
    if (view.count() != null && view.count() > 0) {
      Poster.drawBeside(
          String.valueOf(view.count()), chord.isEmpty() ? "" : ">" + chord, "", canvas);
    } else if (!view.running()) {
      Poster.drawBeside(chord.isEmpty() ? "Strum" : chord, tempo, standing(view), canvas);
    } else if (chord.isEmpty()) {
      Lettering.MAIN.write(remark.isEmpty() ? tempo : remark, 0, 0, Frame.WIDTH, canvas);
    } else {
      // The chord keeps its size, whatever is said beside it.
      int room = Frame.WIDTH / 2 - 2;
      Lettering.MAIN.write(chord, 0, 0, room, canvas);
      Lettering.LINE.writeRight(
          view.next() == null ? "" : ">" + canvas.named(view.next()), 0, room, canvas);
      Lettering.LINE.writeRight(remark, Lettering.LINE.height() + 1, room, canvas);
    }
  }

  private static String standing(StrumView view) {
    if (view.score().bars() > 0) {
      return cleanBars(view);
    }
    return view.silent() ? "no click" : view.swung() ? "swung" : view.meter();
  }

  private static String cleanBars(StrumView view) {
    return view.score().cleanBars() + " of " + view.score().bars();
  }
}
