package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Labels;

/** The list's title, and four of its lines with the selected one as a bright bar. */
public final class MenuScreen implements Screen<MenuView> {
  private static final int LINES = 4;
  private static final int LINE_HEIGHT = 10;
  private static final int TOP = 13;

  @Override
  public Class<MenuView> viewType() {
    return MenuView.class;
  }

  @Override
  public boolean needsInput() {
    return false;
  }

  @Override
  public void draw(MenuView view, Canvas canvas) {
    int count = view.lines().size();
    String place = (view.selected() + 1) + "/" + count;
    int placeLeft = Frame.WIDTH - Font.SMALL.width(place);
    canvas.write(Font.SMALL, Font.SMALL.clipped(view.title(), placeLeft - 4), 0, 0);
    canvas.write(Font.SMALL, place, placeLeft, 0);
    canvas.fill(0, 9, Frame.WIDTH, 1);
    List<String> labels = view.lines().stream().map(MenuView.Line::label).toList();
    // The foot only moves down, so what is coming matters more than what has passed.
    int first = Math.max(0, Math.min(view.selected() - 1, count - LINES));
    for (int index = first; index < Math.min(count, first + LINES); index++) {
      MenuView.Line line = view.lines().get(index);
      int top = TOP + (index - first) * LINE_HEIGHT;
      canvas.write(
          Font.SMALL, Labels.toldApart(labels, index, Font.SMALL, Frame.WIDTH - 10), 2, top);
      canvas.write(Font.SMALL, line.opens() ? ">" : "", Frame.WIDTH - 6, top);
      if (index == view.selected()) {
        canvas.invert(0, top - 1, Frame.WIDTH, LINE_HEIGHT);
      }
    }
  }
}
