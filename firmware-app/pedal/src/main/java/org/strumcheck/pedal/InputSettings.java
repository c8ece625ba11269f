package org.strumcheck.pedal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** The settings that say what to listen to. Only the command line can name a file. */
final class InputSettings {
  private static final int LONGEST_NAME = 200;

  static final Setting<InputChoice> INPUT =
      new Setting<>(
          "input", InputChoice.AUTOMATIC, List.of(), InputSettings::read, InputSettings::write);
  static final Setting<Integer> CHANNEL =
      Setting.oneOf(
          "channel",
          InputChoice.LOUDEST_CHANNEL,
          IntStream.rangeClosed(InputChoice.LOUDEST_CHANNEL, InputChoice.HIGHEST_CHANNEL)
              .boxed()
              .toList(),
          channel -> channel == InputChoice.LOUDEST_CHANNEL ? "loudest" : channel.toString());
  static final SettingGroup GROUP = SettingGroup.of(INPUT, CHANNEL);

  private InputSettings() {}

  static InputChoice choice(Settings settings) {
    return settings.get(INPUT).withChannel(settings.get(CHANNEL));
  }

  private static InputChoice read(String text) {
    if (text.length() > LONGEST_NAME) {
      throw new IllegalArgumentException(
          "An input's name has at most " + LONGEST_NAME + " letters");
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "auto" -> InputChoice.AUTOMATIC;
      case "demo" -> InputChoice.DEMO;
      default -> InputChoice.device(text);
    };
  }

  private static String write(InputChoice choice) {
    return switch (choice.kind()) {
      case AUTOMATIC -> "auto";
      case DEMO -> "demo";
      case FILE, DEVICE -> choice.name();
    };
  }
}
