package org.strumcheck.pedal.drill.setup;

import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** Names the light that should be on, inside a frame that shows whether any edge is lost. */
final class WiringScreen implements Screen<WiringView> {
  private static final int CENTRE = Frame.WIDTH / 2;

  @Override
  public Class<WiringView> viewType() {
    return WiringView.class;
  }

  @Override
  public boolean needsInput() {
    return false;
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
