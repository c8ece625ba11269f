package org.strumcheck.pedal.drill.framework;

import java.util.List;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** How loud the pedal plays, and how long its sound takes to come round to its input. */
public final class OutputSettings {
  /** A wireless speaker adds about 300 ms. A player who leans ahead can measure below zero. */
  public static final int LEAST_LATENCY = -100;

  public static final int MOST_LATENCY = 500;
  private static final int SOFTEST = -60;
  private static final int LEVEL_STEP = 3;

  public static final Setting<Integer> LATENCY =
      wholeNumber("output.latency", 0, LEAST_LATENCY, MOST_LATENCY, "The latency", "ms");

  /** Headphones are often turned up for a quiet guitar, so it starts well below full. */
  public static final Setting<Integer> LEVEL =
      wholeNumber("output.level", -12, SOFTEST, 0, "The output level", "dB");

  public static final SettingGroup GROUP = SettingGroup.of(LATENCY, LEVEL);

  private OutputSettings() {}

  static void apply(Settings settings, Duplex audio) {
    audio.adjust(settings.get(LATENCY) / 1000.0, settings.get(LEVEL));
  }

  public static List<MenuItem> levelMenu(DrillContext context) {
    int level = context.settings().get(LEVEL);
    return List.of(
        MenuItem.repeating(
            "Louder: " + level + " dB",
            () -> context.remember(LEVEL, Math.min(0, level + LEVEL_STEP))),
        MenuItem.repeating(
            "Softer: " + level + " dB",
            () -> context.remember(LEVEL, Math.max(SOFTEST, level - LEVEL_STEP))));
  }

  /** A typed number, with or without its unit. */
  public static Setting<Integer> wholeNumber(
      String key, int fallback, int lowest, int highest, String name, String unit) {
    return Setting.parsed(
        key,
        fallback,
        text -> {
          String number = text.replace('−', '-').replaceFirst("(?i)\\h*" + unit + "$", "");
          int value = number.matches("[-+]?[0-9]{1,6}") ? Integer.parseInt(number) : highest + 1;
          if (value < lowest || value > highest) {
            throw new IllegalArgumentException(
                "%s must be a whole number from %d to %d %s"
                    .formatted(name, lowest, highest, unit));
          }
          return value;
        });
  }
}
