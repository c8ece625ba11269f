package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.canvas.Labels;

/**
 * Three lines. A list has the selected one as a bright bar, and a fork marks each with its stomp.
 */
public final class MenuScreen implements Screen<MenuView> {
  private static final int LINES = 3;
  private static final int LINE_HEIGHT = 18;
  private static final int FORK_LINE_HEIGHT = 22;
  private static final int MARK_WIDTH = 14;
  private static final int ARROW_WIDTH = 7;

  @Override
  public Class<MenuView> viewType() {
    return MenuView.class;
  }

  @Override
  public boolean needsInput() {
    return false;
  }

  @Override
  public boolean hidesFooter(MenuView view) {
    return isFork(view);
  }

  private static boolean isFork(MenuView view) {
    return view.lines().get(0).shortcut() != null;
  }

  @Override
  public void draw(MenuView view, Canvas canvas) {
    if (isFork(view)) {
      view.lines().forEach(line -> drawWay(line, canvas));
      return;
    }
    List<String> labels = view.lines().stream().map(MenuView.Line::label).toList();
    // The foot only moves down, so what is coming matters more than what has passed.
    int first = Math.max(0, Math.min(view.selected(), labels.size() - LINES));
    for (int index = first; index < Math.min(labels.size(), first + LINES); index++) {
      boolean opens = view.lines().get(index).opens();
      int top = (index - first) * LINE_HEIGHT;
      int room = Frame.WIDTH - 2 - (opens ? ARROW_WIDTH : 0);
      canvas.write(Font.TALL, Labels.toldApart(labels, index, Font.TALL, room), 1, top + 1);
      canvas.write(Font.SMALL, opens ? ">" : "", Frame.WIDTH - 6, top + 6);
      if (index == view.selected()) {
        canvas.invert(0, top, Frame.WIDTH, LINE_HEIGHT);
      }
    }
  }

  /** On its switch's side, beside the footer's sign: a dot for a tap and a dash for a hold. */
  private static void drawWay(MenuView.Line line, Canvas canvas) {
    Shortcut shortcut = line.shortcut();
    if (shortcut == null) {
      return;
    }
    int top = shortcut.line() * FORK_LINE_HEIGHT;
    int mark = shortcut == Shortcut.HOLD_RIGHT ? MARK_WIDTH : MARK_WIDTH / 2;
    String label = Font.TALL.clipped(line.label(), Frame.WIDTH - mark - 3);
    boolean left = shortcut == Shortcut.TAP_LEFT;
    canvas.fill(left ? 0 : Frame.WIDTH - mark, top + 6, mark, 6);
    canvas.write(
        Font.TALL, label, left ? mark + 3 : Frame.WIDTH - mark - 3 - Font.TALL.width(label), top);
  }
}
