package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class I2cBusesTest {
  @TempDir Path devices;

  private void adapter(int number, String node) throws IOException {
    Path folder = Files.createDirectory(devices.resolve("i2c-" + number));
    Files.createSymbolicLink(folder.resolve("of_node"), Path.of("../../base/soc", node));
  }

  @Test
  void theHeadersBusIsFoundWhenHdmiHasTakenItsNumber() throws IOException {
    adapter(0, "i2c@7ef04500");
    adapter(1, "i2c@7ef09500");
    adapter(3, "i2c@7e804000");
    assertThat(new I2cBuses(devices).kernelNumber(1)).isEqualTo(3);
    assertThat(new I2cBuses(devices).kernelNumber(0)).isEqualTo(0);
  }

  @Test
  void onOtherBoardsAndWithoutI2cTheNumberStands() throws IOException {
    assertThat(new I2cBuses(devices.resolve("absent")).kernelNumber(1)).isEqualTo(1);
    adapter(1, "i2c@74000");
    Files.createDirectory(devices.resolve("i2c-2"));
    assertThat(new I2cBuses(devices).kernelNumber(1)).isEqualTo(1);
  }
}
