package org.strumcheck.pedal.drill.lesson;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** A lesson's title and its gist. */
final class LessonScreen implements Screen<LessonView> {
  @Override
  public Class<LessonView> viewType() {
    return LessonView.class;
  }

  @Override
  public void draw(LessonView view, Canvas canvas) {
    canvas.write(Font.SMALL, view.number() + ". " + view.lesson().title(), 2, 2);
    canvas.invert(0, 0, Frame.WIDTH, 12);
    List<String> lines = Font.SMALL.wrapped(view.lesson().hint(), Frame.WIDTH);
    for (int line = 0; line < lines.size(); line++) {
      canvas.write(Font.SMALL, lines.get(line), 0, 17 + 11 * line);
    }
  }
}
