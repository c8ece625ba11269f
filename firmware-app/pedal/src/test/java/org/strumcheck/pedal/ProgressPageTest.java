package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.store.HistoryRig;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** Progress, backup and restore on a phone. */
class ProgressPageTest {
  @TempDir Path folder;

  private Pedal pedal(String name) throws IOException {
    return new Pedal(
        new Pedal.Options(folder.resolve(name), "127.0.0.1", 0, InputChoice.DEMO, null));
  }

  private static void photograph(Phone phone, String id) throws IOException {
    phone.script("document.getElementById('" + id + "').scrollIntoView()");
    phone.photograph("progress-" + id);
  }

  @Test
  void aPlayerSeesTheirProgressAndMovesItToANewPedal() throws Exception {
    Instant start = Instant.now().minus(Duration.ofDays(91));
    try (HistoryRig rig = new HistoryRig(folder.resolve("old"), start)) {
      rig.practise(90, List.of("C", "G", "D", "F#m"));
    }
    try (Pedal old = pedal("old");
        Phone phone = new Phone(old.address())) {
      Api api = new Api(old.address());
      api.set("capo", "2");
      api.set("firstRun", "false");
      seeProgress(phone);
      assertThat(api.send("GET", "/api/history.csv", "").body()).contains(",stroke,F#m,");
      assertThat(api.send("GET", "/api/progress?range=ever", "").body()).contains("days, weeks");
      assertThat(api.send("PUT", "/api/clock", "{\"now\": \"noon\"}").statusCode()).isEqualTo(400);
      phone.tap("#practise-weak");
      phone.awaitText("#weak-spots", "of 4 · ");
      phone.awaitText("#spots", "missed. Check the 1st string (E)");
      phone.photograph("weak-spots");
      Path backup = saveBackup(phone);
      assertThat(phone.console()).isEmpty();
      try (Pedal fresh = pedal("new")) {
        phone.script("location = '" + fresh.address() + "#progress'");
        restore(phone, new Api(fresh.address()), backup);
      }
    }
  }

  @Test
  void dayOneIsSaidInWords() throws Exception {
    try (HistoryRig rig =
        new HistoryRig(folder.resolve("one"), Instant.now().minus(Duration.ofDays(1)))) {
      rig.practise(1, List.of("Em", "Am"));
    }
    try (Pedal pedal = pedal("one");
        Phone phone = new Phone(pedal.address())) {
      phone.openTab("progress");
      phone.awaitText("#first-day", "Work next on");
      phone.awaitText("#days", "1 day in the last four weeks");
      assertThat(phone.script("return document.querySelectorAll('canvas').length")).isEqualTo(0L);
      phone.photograph("progress-first-day");
    }
  }

  private static void seeProgress(Phone phone) throws IOException {
    phone.openTab("progress");
    phone.find("#accuracy canvas");
    phone.awaitText("#strings .string-faults", "1st string (E)");
    phone.awaitText("#strings .string-faults", "dead or missed: keep other fingers clear");
    phone.awaitText("#timing", "steady");
    phone.photograph("progress");
    photograph(phone, "changes");
    phone.script("scrollTo(0, 0)");
    phone.find("#range-months").click();
    phone.awaitText("#accuracy select", "of 18000");
    phone.find("#accuracy option[value='F#m']").click();
    phone.find("#accuracy summary").click();
    phone.awaitText("#accuracy tbody", "%");
    photograph(phone, "accuracy");
    photograph(phone, "practice");
  }

  private Path saveBackup(Phone phone) throws IOException {
    File downloads = Files.createDirectory(folder.resolve("downloads")).toFile();
    phone.saveDownloadsIn(downloads.toPath());
    phone.openTab("settings");
    phone.tap("#back-up");
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> downloads.listFiles(file -> file.getName().endsWith(".strumcheck")),
            files -> files.length == 1)[0]
        .toPath();
  }

  private void restore(Phone phone, Api api, Path backup) throws Exception {
    phone.awaitText("#no-progress", "demo guitarist");
    phone.photograph("progress-empty");

    phone.openTab("settings");
    phone.find("#back-up");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(backup), 500);
    phone.choose("#backup-file", Files.write(folder.resolve("cut.strumcheck"), cut));
    phone.tap("#restore");
    phone.awaitText("#backup .error", "damaged or cut short");
    phone.choose("#backup-file", backup);
    phone.awaitText("#backup .notice", backup.getFileName().toString());
    photograph(phone, "backup");
    phone.tap("#restore");
    phone.awaitText("#backup", "has been restored");
    api.awaitState("/settings/capo", "2");
    phone.openTab("progress");
    phone.find("#accuracy canvas");
  }
}
