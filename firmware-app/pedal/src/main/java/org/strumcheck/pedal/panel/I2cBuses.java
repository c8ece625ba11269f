package org.strumcheck.pedal.panel;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Finds the header's I2C bus. Raspberry Pi OS always calls it 1, but Debian's kernel numbers buses
 * as their drivers load, so a Pi 4's HDMI ports may take that number.
 *
 * @param devices the kernel's folder of I2C devices
 */
record I2cBuses(Path devices) {
  static final I2cBuses SYSTEM = new I2cBuses(Path.of("/sys/bus/i2c/devices"));

  /** The number that Raspberry Pi's documents give to the bus on GPIO 2 and 3. */
  static final int HEADER = 1;

  /** Its controller in the device tree of every Pi before the 5. */
  private static final String HEADER_NODE = "i2c@7e804000";

  private static final String PREFIX = "i2c-";

  /** The kernel's number for a bus. Any but {@link #HEADER} is taken to be that already. */
  int kernelNumber(int bus) {
    if (bus != HEADER) {
      return bus;
    }
    try (DirectoryStream<Path> adapters = Files.newDirectoryStream(devices, PREFIX + "*")) {
      for (Path adapter : adapters) {
        Path node = adapter.resolve("of_node");
        if (Files.isSymbolicLink(node) && Files.readSymbolicLink(node).endsWith(HEADER_NODE)) {
          return Integer.parseInt(adapter.getFileName().toString().substring(PREFIX.length()));
        }
      }
      return bus;
    } catch (IOException e) {
      return bus; // Opening it will say what is missing.
    }
  }
}
