package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.i2c.I2C;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProvider;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.panel.oled.I2cDevice;

class Pi4jHardwareTest {
  private final Context pi4j =
      Pi4J.newContextBuilder()
          .add(
              MockDigitalInputProvider.newInstance(),
              MockDigitalOutputProvider.newInstance(),
              MockI2CProvider.newInstance())
          .build();
  private final Hardware hardware = new Pi4jHardware(() -> pi4j, () -> pi4j);

  private <T> T only(Class<T> type) {
    return pi4j.registry().all().values().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void drivesAnOutputReadsAPulledUpInputAndLeavesLedsOff() throws IOException {
    MockDigitalOutput led;
    try (Hardware.Gpio gpio = hardware.openGpio()) {
      gpio.output(17).accept(true);
      led = only(MockDigitalOutput.class);
      assertThat(led.address()).isEqualTo(17);
      assertThat(led.isHigh()).isTrue();

      BooleanSupplier high = gpio.input(5);
      MockDigitalInput contact = only(MockDigitalInput.class);
      assertThat(contact.pull()).isEqualTo(PullResistance.PULL_UP);
      contact.mockState(DigitalState.HIGH);
      assertThat(high.getAsBoolean()).isTrue();
      contact.mockState(DigitalState.LOW);
      assertThat(high.getAsBoolean()).isFalse();
    }
    assertThat(led.isLow()).isTrue();
  }

  @Test
  void writesToTheChosenBusAndAddress() throws IOException {
    try (I2cDevice device = hardware.openI2c(1, 0x3C)) {
      device.write(new byte[] {0x40, 7});
      I2C bus = only(I2C.class);
      assertThat(List.of(bus.bus(), bus.device())).containsExactly(1, 0x3C);
      assertThat(bus.readNBytes(2)).containsExactly(0x40, 7);
    }
  }
}
