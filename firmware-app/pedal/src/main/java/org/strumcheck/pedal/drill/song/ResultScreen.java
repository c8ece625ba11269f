package org.strumcheck.pedal.drill.song;

import java.util.Comparator;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Poster;

/** How much was right, the best so far, and the change that cost most. */
final class ResultScreen {
  private ResultScreen() {}

  static void draw(SongResult result, Canvas canvas) {
    Poster.drawBeside(result.percent() + "%", "", standing(result), canvas);
    String advice =
        result.costliest().stream()
            .findFirst()
            .map(change -> "Fix " + canvas.named(change.from() + " to " + change.to()))
            .orElseGet(() -> remark(result));
    Poster.writeFoot(advice, Frame.WIDTH, false, canvas);
  }

  private static String standing(SongResult result) {
    if (!result.complete()) {
      return "a part";
    }
    return result.newBest()
        ? "best yet"
        : result.best() == null ? "first go" : "best " + result.best() + "%";
  }

  private static String remark(SongResult result) {
    return result.aspects().stream()
        .filter(aspect -> aspect.right() < aspect.judged())
        .min(Comparator.comparingInt(aspect -> aspect.right() - aspect.judged()))
        .map(aspect -> aspect.name() + " " + aspect.right() + "/" + aspect.judged())
        .orElse("All clean ✓");
  }
}
