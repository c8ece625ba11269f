package org.strumcheck.pedal.panel.screen;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.drill.ProgressionView;
import org.strumcheck.pedal.panel.oled.Canvas;
import org.strumcheck.pedal.panel.oled.Font;

/** The chord to play and the one after it. After a miss it is the chord check's screen. */
final class ProgressionScreen implements Screen<ProgressionView> {
  private static final int TEXT_WIDTH = ChordBox.LEFT - 3;

  @Override
  public Class<ProgressionView> viewType() {
    return ProgressionView.class;
  }

  @Override
  public void draw(ProgressionView view, Canvas canvas) {
    if (view.chord().verdict() != null) {
      new ChordCheckScreen().draw(view.chord(), canvas);
      return;
    }
    ChordBox.drawNamed(view.chord(), canvas);
    List<String> lines = new ArrayList<>();
    if (view.soundsAs() != null) {
      lines.add("sounds as " + view.soundsAs());
    }
    lines.add("then " + view.coming().get(0));
    lines.add(view.step() + "/" + view.steps() + (view.capo() > 0 ? "  Capo " + view.capo() : ""));
    for (int line = 0; line < lines.size(); line++) {
      canvas.write(Font.SMALL, Font.SMALL.clipped(lines.get(line), TEXT_WIDTH), 0, 25 + 10 * line);
    }
  }
}
