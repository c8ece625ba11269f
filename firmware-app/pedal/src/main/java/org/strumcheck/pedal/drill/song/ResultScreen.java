package org.strumcheck.pedal.drill.song;

import java.util.Comparator;
import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;

/** How much was right, the best so far, and the changes that cost most. */
final class ResultScreen {
  private static final int BESIDE = 70;
  private static final int CHANGES_TOP = 27;

  private ResultScreen() {}

  static void draw(SongResult result, Canvas canvas) {
    canvas.write(Font.LARGE, result.percent() + "%", 0, 0);
    write(result.right() + " of " + result.judged(), BESIDE, 1, canvas);
    write(standing(result), BESIDE, 12, canvas);
    List<SongResult.Change> changes = result.costliest();
    if (changes.isEmpty()) {
      write(remark(result), 0, CHANGES_TOP + 6, canvas);
    }
    for (int i = 0; i < changes.size(); i++) {
      SongResult.Change change = changes.get(i);
      String count = change.missed() + " missed";
      int left = Frame.WIDTH - Font.SMALL.width(count);
      int top = CHANGES_TOP + 12 * i;
      String name = canvas.named(change.from() + " to " + change.to());
      canvas.write(Font.SMALL, Font.SMALL.clipped(name, left - 4), 0, top);
      write(count, left, top, canvas);
    }
  }

  private static String standing(SongResult result) {
    if (!result.complete()) {
      return "a part";
    }
    return result.newBest()
        ? "New best!"
        : result.best() == null ? "first go" : "best " + result.best() + "%";
  }

  private static String remark(SongResult result) {
    return result.aspects().stream()
        .filter(aspect -> aspect.right() < aspect.judged())
        .min(Comparator.comparingInt(aspect -> aspect.right() - aspect.judged()))
        .map(aspect -> aspect.name() + ": " + aspect.right() + " of " + aspect.judged())
        .orElse("Every change was clean");
  }

  private static void write(String text, int left, int top, Canvas canvas) {
    canvas.write(Font.SMALL, Font.SMALL.clipped(text, Frame.WIDTH - left), left, top);
  }
}
