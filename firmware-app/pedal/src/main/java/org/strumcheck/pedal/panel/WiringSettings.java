package org.strumcheck.pedal.panel;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.SwitchKind;
import org.strumcheck.pedal.panel.oled.DisplayType;
import org.strumcheck.pedal.panel.oled.OledDriver;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** Where the parts are connected. The defaults match docs/building.md. */
public final class WiringSettings {
  /**
   * The pin of a part that is not fitted. GPIO 0 belongs to a HAT's EEPROM, so it is free for this.
   */
  static final int NO_PIN = 0;

  /** GPIO 2 and 3 are the display's bus. */
  private static final List<Integer> PINS =
      IntStream.concat(IntStream.of(NO_PIN), IntStream.rangeClosed(4, 27)).boxed().toList();

  static final Map<Led, Setting<Integer>> LEDS =
      new EnumMap<>(
          Map.of(
              Led.GREEN,
              pin("green", 17),
              Led.AMBER,
              pin("amber", 27),
              Led.RED,
              pin("red", 22),
              Led.DOWN,
              pin("down", 23),
              Led.UP,
              pin("up", 24)));
  static final Map<Stomp.Foot, Setting<Integer>> SWITCHES =
      new EnumMap<>(Map.of(Stomp.Foot.LEFT, pin("left", 5), Stomp.Foot.RIGHT, pin("right", 6)));
  static final List<Setting<Integer>> ALL_PINS =
      Stream.concat(LEDS.values().stream(), SWITCHES.values().stream()).toList();

  static final Setting<DisplayType> DISPLAY = Setting.ofEnum("display", DisplayType.SSD1306);
  static final Setting<Integer> BUS = Setting.ofRange("display.bus", I2cBuses.HEADER, 0, 22);
  static final Setting<Integer> ADDRESS =
      Setting.oneOf(
          "display.address", 0x3C, List.of(0x3C, 0x3D), address -> "0x%02X".formatted(address));

  static final Setting<Integer> ROTATION =
      Setting.oneOf("display.rotation", 0, List.of(0, 180), String::valueOf);
  static final Setting<Integer> BRIGHTNESS =
      Setting.ofRange("display.brightness", 4, 1, OledDriver.BRIGHTEST);

  public static final SettingGroup GROUP =
      new SettingGroup(
          Stream.<Setting<?>>concat(
                  ALL_PINS.stream(),
                  Stream.of(
                      SwitchKind.LEFT,
                      SwitchKind.RIGHT,
                      DISPLAY,
                      BUS,
                      ADDRESS,
                      ROTATION,
                      BRIGHTNESS))
              .toList(),
          WiringSettings::refuseSharedPins);

  private WiringSettings() {}

  static boolean usesConsolePins(Settings settings) {
    return ALL_PINS.stream().map(settings::get).anyMatch(pin -> pin == 14 || pin == 15);
  }

  private static Setting<Integer> pin(String part, int usual) {
    return Setting.oneOf(
        "pin." + part, usual, PINS, pin -> pin == NO_PIN ? "none" : pin.toString());
  }

  /** An LED's output on a switch's pin would be shorted to ground by a stomp. */
  private static void refuseSharedPins(Settings settings) {
    Map<Integer, String> owners = new HashMap<>();
    for (Setting<Integer> setting : ALL_PINS) {
      int pin = settings.get(setting);
      String part =
          setting.key().replace("pin.", "") + (LEDS.containsValue(setting) ? " LED" : " switch");
      String owner = owners.put(pin, part);
      if (pin != NO_PIN && owner != null) {
        throw new IllegalArgumentException(
            "GPIO " + pin + " cannot serve both the " + owner + " and the " + part);
      }
    }
  }
}
