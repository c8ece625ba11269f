package org.strumcheck.pedal.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What Linux says about the computer. A reading that it does not offer is empty. */
public record Sensors(Path root) {
  public static final Sensors OWN = new Sensors(Path.of("/"));

  public Optional<String> model() {
    return read(root.resolve("sys/firmware/devicetree/base/model"));
  }

  public String hostName() {
    return read(root.resolve("proc/sys/kernel/hostname"))
        .or(() -> read(root.resolve("etc/hostname")))
        .orElse("localhost");
  }

  public Optional<Double> celsius() {
    return read(root.resolve("sys/class/thermal/thermal_zone0/temp"))
        .filter(text -> text.matches("-?\\d{1,9}"))
        .map(millidegrees -> Integer.parseInt(millidegrees) / 1000.0);
  }

  /** Whether the supply sagged in the two seconds between the Pi driver's last polls. */
  public Optional<Boolean> underVoltage() {
    try (Stream<Path> monitors = Files.list(root.resolve("sys/class/hwmon"))) {
      return monitors
          .filter(monitor -> read(monitor.resolve("name")).equals(Optional.of("rpi_volt")))
          .findFirst()
          .flatMap(monitor -> read(monitor.resolve("in0_lcrit_alarm")))
          .map("1"::equals);
    } catch (IOException noMonitors) {
      return Optional.empty();
    }
  }

  /** Whether a Pi's console is on GPIO 14 and 15. A Pi 5's ttyAMA10 has a socket of its own. */
  public boolean hasConsoleOnHeader() {
    return model().isPresent()
        && read(root.resolve("sys/class/tty/console/active"))
            .filter(consoles -> consoles.matches(".*\\btty(S\\d|AMA0)\\b.*"))
            .isPresent();
  }

  private static Optional<String> read(Path file) {
    try {
      // trim, unlike strip, also drops the zero that ends a device tree's strings.
      return Optional.of(Files.readString(file, ISO_8859_1).trim());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
