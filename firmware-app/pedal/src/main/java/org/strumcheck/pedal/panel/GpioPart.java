package org.strumcheck.pedal.panel;

import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.SwitchKind;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** The LEDs and the footswitches. LEDs light when their pin is high; switches lead to ground. */
final class GpioPart implements Part {
  private final Hardware hardware;
  private final Consumer<Stomp> stomps;
  private final Map<Led, Consumer<Boolean>> leds = new EnumMap<>(Led.class);
  private final Map<Footswitch, BooleanSupplier> switches = new LinkedHashMap<>();
  private Hardware.@Nullable Gpio gpio;
  private Set<Led> lit = Set.of();

  GpioPart(Hardware hardware, Consumer<Stomp> stomps) {
    this.hardware = hardware;
    this.stomps = stomps;
  }

  @Override
  public List<Setting<?>> wiring() {
    return Stream.<Setting<?>>concat(
            WiringSettings.ALL_PINS.stream(), Stream.of(SwitchKind.LEFT, SwitchKind.RIGHT))
        .toList();
  }

  @Override
  public void open(Settings settings) throws IOException {
    if (WiringSettings.ALL_PINS.stream()
        .allMatch(pin -> settings.get(pin) == WiringSettings.NO_PIN)) {
      return;
    }
    Hardware.Gpio pins = hardware.openGpio();
    gpio = pins;
    for (var led : WiringSettings.LEDS.entrySet()) {
      int pin = settings.get(led.getValue());
      if (pin != WiringSettings.NO_PIN) {
        leds.put(led.getKey(), pins.output(pin));
      }
    }
    for (var foot : WiringSettings.SWITCHES.entrySet()) {
      int pin = settings.get(foot.getValue());
      if (pin != WiringSettings.NO_PIN) {
        SwitchKind kind = SwitchKind.of(foot.getKey(), settings);
        switches.put(new Footswitch(foot.getKey(), kind, stomps), pins.input(pin));
      }
    }
  }

  @Override
  public void update(PanelState state, double now) {
    Set<Led> wanted = state.view().leds();
    if (!wanted.equals(lit)) {
      leds.forEach((led, pin) -> pin.accept(wanted.contains(led)));
      lit = wanted;
    }
    switches.forEach((footswitch, high) -> footswitch.poll(!high.getAsBoolean(), now));
  }

  @Override
  public String complaint() {
    return "The LEDs and footswitches are not working (%s). Check the pins in Settings, and that"
        + " this user is in the gpio group.";
  }

  @Override
  public void close() throws IOException {
    Hardware.Gpio pins = gpio;
    gpio = null;
    lit = Set.of();
    leds.clear();
    switches.clear();
    if (pins != null) {
      pins.close();
    }
  }
}
