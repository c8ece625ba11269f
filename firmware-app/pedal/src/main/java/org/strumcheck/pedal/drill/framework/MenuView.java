package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One list of the foot menu. {@code selected} counts from 0. */
public record MenuView(String title, List<Line> lines, int selected) implements DrillView {
  /**
   * An entry, and whether it opens another list.
   *
   * @param shortcut the stomp that chooses it; null in a list that is stepped through
   */
  public record Line(String label, boolean opens, @Nullable Shortcut shortcut) {
    public Line(String label, boolean opens) {
      this(label, opens, null);
    }
  }
}
