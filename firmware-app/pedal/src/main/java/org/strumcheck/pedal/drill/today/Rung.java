package org.strumcheck.pedal.drill.today;

import java.util.List;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.strum.StrumSettings;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** A pattern at a tempo, on the ladder that Today climbs. */
record Rung(String name, int tempo) {
  private static final List<Rung> LADDER =
      List.of(
          new Rung("Four downs", 70),
          new Rung("Country", 60),
          new Rung("Eighths", 70),
          new Rung("Folk", 60),
          new Rung("Waltz", 80),
          new Rung("Folk", 75),
          new Rung("Country", 90),
          new Rung("Off-beat", 80),
          new Rung("Shuffle", 80),
          new Rung("Folk", 100),
          new Rung("Eighths", 120));

  static final Setting<Integer> LEVEL = Setting.ofRange("today.level", 1, 1, LADDER.size());

  /** Fewer bars than this move nobody. */
  private static final int ENOUGH_BARS = 8;

  private static final double UP_AT = 0.75;
  private static final double DOWN_AT = 0.25;

  static Rung current(Settings settings) {
    return LADDER.get(settings.get(LEVEL) - 1);
  }

  /** Moves the player by the share of bars that they kept. Returns whether they went up. */
  static boolean climb(int kept, int bars, DrillContext context) {
    if (bars < ENOUGH_BARS || context.input().demo()) {
      return false;
    }
    int level = context.settings().get(LEVEL);
    int step = kept >= UP_AT * bars ? 1 : kept < DOWN_AT * bars ? -1 : 0;
    int next = Math.max(1, Math.min(LADDER.size(), level + step));
    context.remember(LEVEL, next);
    return next > level;
  }

  String pattern() {
    return StrumSettings.BUILT_IN.stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow()
        .text();
  }
}
