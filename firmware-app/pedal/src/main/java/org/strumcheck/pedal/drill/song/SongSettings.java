package org.strumcheck.pedal.drill.song;

import java.util.List;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.store.Setting;

/** How a song is played. */
final class SongSettings {
  static final int FULL_SPEED = 100;
  static final int SPEED_STEP = 5;
  private static final int SLOWEST = 25;
  private static final int FASTEST = 300;

  /** Who sets the pace. */
  enum Pace {
    FOLLOW_ME,
    IN_TIME
  }

  static final Setting<Pace> PACE = Setting.ofEnum("progression.pace", Pace.FOLLOW_ME);

  /** A share of the song's own tempo, so that it makes sense for the next song too. */
  static final Setting<Integer> SPEED =
      OutputSettings.wholeNumber(
          "progression.speed", FULL_SPEED, SLOWEST, FASTEST, "The speed", "%");

  static final Setting<Boolean> SPEED_UP =
      Setting.oneOf("progression.speedUp", false, List.of(false, true), on -> on ? "on" : "off");

  private SongSettings() {}

  static void setSpeed(DrillContext context, int percent) {
    context.remember(SPEED, Math.max(SLOWEST, Math.min(FASTEST, percent)));
  }
}
