package org.strumcheck.pedal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.framework.SwitchKind;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.testing.FakeAdmin;

class SystemTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path root;
  private final Problems problems = new Problems();

  private void put(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  @Test
  void commandsTakeInputAndAreCutOffAtTheirLimit() throws IOException {
    Commands commands = new ProcessCommands();
    String large = "é$(x)".repeat(50_000);
    assertThat(commands.run(List.of("cat"), large, PATIENCE).output()).isEqualTo(large);
    assertThat(commands.run(List.of("false"), large, PATIENCE).succeeded()).isFalse();
    assertThatThrownBy(() -> commands.run(List.of("sleep", "600"), "", Duration.ofMillis(50)))
        .hasMessageContaining("did not finish");
  }

  @Test
  void heatAndADipInTheSupplyAreReported() throws IOException {
    Health health = new Health(new Sensors(root), root, problems);
    assertThat(health.report().underVoltage()).isNull();
    put("sys/firmware/devicetree/base/model", "Raspberry Pi 4\0");
    put("sys/class/thermal/thermal_zone0/temp", "81500\n");
    put("sys/class/hwmon/hwmon0/name", "cpu_thermal\n");
    put("sys/class/hwmon/hwmon1/name", "rpi_volt\n");
    put("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "1\n");
    health.look();
    health.look();
    put("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "0\n");
    health.look();
    assertThat(problems.current()).containsKeys("power", "heat");
    assertThat(health.report())
        .extracting("model", "celsius", "underVoltage", "powerDips")
        .containsExactly("Raspberry Pi 4", 81.5, false, 1);
  }

  @Test
  void aRefusedShutdownTakesBackItsFarewell() {
    FakeAdmin admin = new FakeAdmin();
    admin.refuses = true;
    Shutdown shutdown = new Shutdown(new Errand(admin, Duration.ZERO), () -> true, problems);
    shutdown.begin();
    await().atMost(PATIENCE).until(() -> shutdown.stage() == Shutdown.Stage.RUNNING);
    assertThat(problems.current().get("shutdown")).contains("still running", "Access denied");
  }

  @Test
  void aShutdownAdmitsWhatItCouldNotSave() {
    Database database = new Database(root);
    try (SettingsStore store = new SettingsStore(database, Drills.settings(), problems)) {
      database.close();
      store.remember(SwitchKind.LEFT, SwitchKind.LATCHING);
      Shutdown shutdown =
          new Shutdown(new Errand(new FakeAdmin(), Duration.ZERO), database::saveAll, problems);
      shutdown.begin();
      await().atMost(PATIENCE).until(() -> shutdown.stage() == Shutdown.Stage.HALTING_UNSAVED);
    }
  }
}
