package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.system.Sensors;

class ConsolePinsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "ttyS1 tty0, 14, true",
    "ttyAMA0 tty1, 15, true",
    "ttyS1 tty0, 16, false",
    "ttyAMA10 tty1, 14, false",
    "tty1, 14, false"
  })
  void warnsUntilThePartHasMovedOffTheConsole(String consoles, String pin, boolean warned)
      throws IOException {
    write("sys/firmware/devicetree/base/model", "Raspberry Pi");
    write("sys/class/tty/console/active", consoles + "\n");
    Problems problems = new Problems();
    ConsolePins pins = new ConsolePins(new Sensors(root).hasConsoleOnHeader(), problems);

    pins.look(Settings.DEFAULTS.withText(WiringSettings.ALL_PINS.get(5), pin));
    assertThat(problems.current().containsKey(ConsolePins.PROBLEM)).isEqualTo(warned);
    pins.look(Settings.DEFAULTS);
    assertThat(problems.current()).isEmpty();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
