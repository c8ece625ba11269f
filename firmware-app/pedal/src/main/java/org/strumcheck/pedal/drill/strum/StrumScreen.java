package org.strumcheck.pedal.drill.strum;

import java.util.Map;
import java.util.Objects;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Sprite;
import org.strumcheck.pedal.drill.framework.Poster;
import org.strumcheck.pedal.drill.framework.Screen;

/** The chord and tempo, the bar as arrows with a mark under each, and the last stroke in words. */
final class StrumScreen implements Screen<StrumView> {
  private static final int ARROW_TOP = 19;
  private static final int MARK_TOP = 34;
  private static final int REMARK_TOP = 45;
  private static final int CHORD_ROOM = 84;
  private static final Map<Character, Sprite> STROKES =
      Map.of(
          'D', Sprite.of("..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ##### .###. .###. ..#.."),
          'U', Sprite.of("..#.. .###. .###. ##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. ..#.."),
          'X', Sprite.of("..... ..... ..... #...# .#.#. ..#.. .#.#. #...# ..... ..... ....."),
          '-', Sprite.of("..... ..... ..... ..... ..... ..#.. ..... ..... ..... ..... ....."));

  @Override
  public Class<StrumView> viewType() {
    return StrumView.class;
  }

  @Override
  public void draw(StrumView view, Canvas canvas) {
    StrumAdvice advice = view.score().advice();
    if (advice != null) {
      Poster.write(advice.brief(), 2, 2, canvas);
      canvas.writeCentred(
          Font.SMALL, cleanBars(view) + ", " + view.tempo() + " bpm", Frame.WIDTH / 2, REMARK_TOP);
      return;
    }
    drawHeading(view, canvas);
    int slots = view.cells().size();
    for (int i = 0; i < slots; i++) {
      StrumView.Cell cell = view.cells().get(i);
      int centre = (2 * i + 1) * Frame.WIDTH / (2 * slots);
      canvas.draw(Objects.requireNonNull(STROKES.get(cell.stroke())), centre - 2, ARROW_TOP);
      if (cell.mark() != null) {
        canvas.writeCentred(Font.SMALL, sign(cell.mark()), centre, MARK_TOP);
      }
      if (Objects.equals(view.cursor(), i)) {
        canvas.invert(centre - 4, ARROW_TOP - 1, 9, 13);
      }
    }
    canvas.write(Font.SMALL, Font.SMALL.clipped(remark(view), Frame.WIDTH), 0, REMARK_TOP);
  }

  private static void drawHeading(StrumView view, Canvas canvas) {
    boolean counting = view.count() != null && view.count() > 0;
    String chord = canvas.named(Objects.requireNonNullElse(view.chord(), "Strum"));
    String name = counting ? String.valueOf(view.count()) : chord;
    Font font = Font.MEDIUM.width(name) <= CHORD_ROOM ? Font.MEDIUM : Font.SMALL;
    canvas.write(font, font.clipped(name, CHORD_ROOM), 0, 0);
    String coming = counting ? view.chord() : view.next();
    int left = font.width(name) + 4;
    if (coming != null && left + Font.SMALL.width(canvas.named(">" + coming)) <= CHORD_ROOM) {
      canvas.write(Font.SMALL, canvas.named(">" + coming), left, 7);
    }
    String tempo = view.tempo() + " bpm";
    String feel = view.silent() ? "no click" : view.meter() + (view.swung() ? " sw" : "");
    canvas.write(Font.SMALL, tempo, Frame.WIDTH - Font.SMALL.width(tempo), 0);
    canvas.write(Font.SMALL, feel, Frame.WIDTH - Font.SMALL.width(feel), 10);
  }

  private static String remark(StrumView view) {
    StrumView.Score score = view.score();
    if (view.remark() != null) {
      return view.remark();
    }
    if (!view.running() && score.bars() > 0) {
      return cleanBars(view);
    }
    if (view.silent()) {
      return "No output: watch amber";
    }
    return view.running() ? "" : "Tap a tempo, or start";
  }

  private static String cleanBars(StrumView view) {
    return view.score().cleanBars() + " of " + view.score().bars() + " clean";
  }

  private static String sign(StrumView.Mark mark) {
    return switch (mark) {
      case GOOD -> "✓";
      case EARLY -> "<";
      case LATE -> ">";
      case WRONG_WAY -> "!";
      case WRONG_CHORD -> "#";
      case MISSED -> "o";
      case EXTRA -> "+";
    };
  }
}
