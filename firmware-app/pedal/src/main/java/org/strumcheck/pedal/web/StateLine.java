package org.strumcheck.pedal.web;

import java.util.List;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.PanelState;

/** The part of {@link StateJson} that a rehearsal prints. */
public final class StateLine {
  private record Fields(
      String file, String type, double time, String drill, DrillView view, List<Led> leds) {}

  private StateLine() {}

  public static String of(String file, double seconds, View shown) {
    View view = PanelState.of(shown).withoutSecrets().view();
    double time = Math.round(1000 * seconds) / 1000.0;
    return Json.write(
        new Fields(file, "state", time, view.drill(), view.content(), StateJson.leds(view)));
  }
}
