package org.strumcheck.pedal.panel.screen;

import org.strumcheck.pedal.drill.WiringView;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Font;
import org.strumcheck.pedal.panel.oled.Frame;

/** Names the light that should be on, inside a frame that shows whether any edge is lost. */
final class WiringScreen implements Screen<WiringView> {
  private static final int CENTRE = Frame.WIDTH / 2;

  @Override
  public Class<WiringView> viewType() {
    return WiringView.class;
  }

  @Override
  public void draw(WiringView view, Canvas canvas) {
    canvas.fill(0, 0, Frame.WIDTH, HEIGHT - 1);
    canvas.invert(1, 1, Frame.WIDTH - 2, HEIGHT - 3);
    canvas.writeCentred(Font.SMALL, "Wiring test. Lit now:", CENTRE, 5);
    canvas.writeCentred(Font.MEDIUM, view.lit().name(), CENTRE, 19);
    String taps = "Taps: left " + view.leftTaps() + ", right " + view.rightTaps();
    canvas.writeCentred(Font.SMALL, taps, CENTRE, 40);
  }
}
