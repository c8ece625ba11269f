package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.oled.DisplayType;
import org.strumcheck.pedal.store.Settings;

class PartRunnerTest {
  private final FakeHardware hardware = new FakeHardware();
  private final Problems problems = new Problems();
  private final List<Stomp> stomps = new ArrayList<>();
  private final PartRunner gpio =
      new PartRunner("gpio", new GpioPart(hardware, stomps::add), problems);
  private final PartRunner display = new PartRunner("display", new DisplayPart(hardware), problems);
  private double now;

  private static PanelState state(Settings settings, Led... leds) {
    Feet feet = new Feet(new Feet.Label("", ""), new Feet.Label("", ""));
    InputStatus input = InputStatus.idle(InputStatus.State.WAITING, "Plug in", 0);
    return PanelState.of(
        new View(
            "none",
            new DrillView() {},
            Set.of(leds),
            feet,
            null,
            ListenerSettings.DEFAULTS,
            input,
            settings));
  }

  private void run(PanelState state, double seconds) {
    for (double end = now + seconds; now < end; now += 0.004) {
      gpio.step(state, now);
      display.step(state, now);
    }
  }

  @Test
  void ledsAndSwitchesUseTheirPinsAndFollowRewiring() {
    run(state(Settings.DEFAULTS, Led.GREEN, Led.DOWN), 0.1);
    assertThat(hardware.highPins).containsExactlyInAnyOrder(17, 23);

    PanelState rewired =
        state(
            Settings.DEFAULTS
                .with(WiringSettings.LEDS.get(Led.GREEN), 12)
                .with(WiringSettings.LEDS.get(Led.DOWN), WiringSettings.NO_PIN),
            Led.GREEN,
            Led.DOWN);
    run(rewired, 0.1);
    assertThat(hardware.highPins).containsExactly(12);

    hardware.groundedPins.add(6);
    run(rewired, 0.1);
    hardware.groundedPins.clear();
    run(rewired, 0.1);
    assertThat(stomps).extracting(Stomp::foot).containsOnly(Stomp.Foot.RIGHT);
  }

  @Test
  void aDisplayThatFailsIsReportedAndSetUpAgainWhileTheLedsGoOn() {
    PanelState state = state(Settings.DEFAULTS, Led.RED);
    run(state, 0.1);
    hardware.oled.setConnected(false);
    run(state, 1);
    assertThat(problems.current().get("display")).contains("Remote I/O error");
    assertThat(hardware.highPins).containsExactly(22);

    hardware.oled.setConnected(true);
    run(state, 3);
    assertThat(hardware.oled.glass()).isEqualTo(state.frame());
    assertThat(problems.current()).isEmpty();
  }

  @Test
  void withoutPermissionForThePinsTheDisplayStillWorks() {
    hardware.gpioPermitted = false;
    PanelState state = state(Settings.DEFAULTS);
    run(state, 0.1);
    assertThat(problems.current().get("gpio")).contains("Permission denied", "gpio group");
    assertThat(hardware.oled.glass()).isEqualTo(state.frame());
  }

  @Test
  void aDisplayMarkedAsNotFittedIsNoLongerMissed() {
    hardware.oled.setConnected(false);
    run(state(Settings.DEFAULTS), 0.1);
    assertThat(problems.current()).containsKey("display");
    run(state(Settings.DEFAULTS.with(WiringSettings.DISPLAY, DisplayType.NONE)), 0.1);
    assertThat(problems.current()).isEmpty();
  }
}
