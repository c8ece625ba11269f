package org.strumcheck.pedal.drill.strum;

import java.util.List;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.framework.Screen;

/** The latency, what to do now, and how many clicks have gone. */
final class CalibrationScreen implements Screen<CalibrationView> {
  private static final int TEXT_TOP = 21;
  private static final int LINE_HEIGHT = 10;
  private static final int BAR_TOP = 44;

  @Override
  public Class<CalibrationView> viewType() {
    return CalibrationView.class;
  }

  @Override
  public void draw(CalibrationView view, Canvas canvas) {
    String title =
        switch (view.stage()) {
          case LISTENING -> "Listening";
          case PLAY_ALONG -> "Play along";
          case READY, DONE, FAILED -> "Delay " + view.latencyMillis() + " ms";
        };
    canvas.write(Font.TALL, title, 0, 0);
    List<String> lines = Font.SMALL.wrapped(view.sentence(), Frame.WIDTH);
    for (int i = 0; i < lines.size(); i++) {
      canvas.write(Font.SMALL, lines.get(i), 0, TEXT_TOP + i * LINE_HEIGHT);
    }
    if (view.done() > 0) {
      canvas.fill(0, BAR_TOP + 4, Frame.WIDTH, 1);
      canvas.fill(0, BAR_TOP, Frame.WIDTH * view.done() / view.clicks(), 4);
    }
  }
}
