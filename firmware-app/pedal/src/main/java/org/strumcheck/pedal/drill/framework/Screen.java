package org.strumcheck.pedal.drill.framework;

import org.strumcheck.pedal.canvas.Canvas;

/** Draws one kind of view on the OLED, above the footer. */
public interface Screen<V extends DrillView> {
  /** The rows that a screen may use. */
  int HEIGHT = 54;

  Class<V> viewType();

  void draw(V view, Canvas canvas);

  /** Whether "NO INPUT" takes its place while there is nothing to listen to. */
  default boolean needsInput() {
    return true;
  }

  /** Whether it takes the footer's rows too. */
  default boolean hidesFooter(V view) {
    return false;
  }
}
