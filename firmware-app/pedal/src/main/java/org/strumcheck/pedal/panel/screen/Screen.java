package org.strumcheck.pedal.panel.screen;

import org.strumcheck.pedal.drill.DrillView;
import org.strumcheck.pedal.panel.oled.Canvas;

/** Draws one kind of view on the OLED, above the {@link Footer}. */
interface Screen<V extends DrillView> {
  /** The rows that a screen may use. */
  int HEIGHT = 54;

  Class<V> viewType();

  void draw(V view, Canvas canvas);
}
