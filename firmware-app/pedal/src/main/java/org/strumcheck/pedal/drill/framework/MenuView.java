package org.strumcheck.pedal.drill.framework;

import java.util.List;

/** One list of the foot menu. {@code selected} counts from 0. */
public record MenuView(String title, List<Line> lines, int selected) implements DrillView {
  /** An entry, and whether it opens another list. */
  public record Line(String label, boolean opens) {}
}
