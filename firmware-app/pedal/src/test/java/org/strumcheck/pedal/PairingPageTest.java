package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.testing.Phone;
import org.strumcheck.pedal.testing.Releases;
import org.strumcheck.pedal.testing.RemotePedal;

class PairingPageTest {
  @Test
  void aPhonePairsUpdatesIsRemovedPairsAgainAndShutsDown(@TempDir Path folder) throws Exception {
    Files.createDirectories(folder.resolve("update"));
    Files.createFile(folder.resolve("update/rolled-back"));
    try (RemotePedal pedal = new RemotePedal(folder);
        Phone phone = new Phone(pedal.api.address())) {
      phone.awaitText("#standing", "Hold both");
      phone.find("#code").sendKeys("12");
      phone.tap("#pair");
      phone.awaitText(".error", "six digits");
      phone.photograph("pair");
      pedal.holdBothUntil(() -> phone.script("return location.pathname").equals("/"));

      phone.openTab("settings");
      phone.tap("#open-pedal");
      phone.awaitText("#phones", "This one");
      phone.awaitText("#update", "went back");
      phone.choose("#release-file", Files.writeString(folder.resolve("notes.zip"), "G C D"));
      phone.awaitText("#update .error", "not a release");
      phone.choose("#release-file", Releases.of(folder, "9.1", null));
      phone.awaitText("#update", "hold both");
      phone.photograph("maintenance");
      phone.tap("#update button");
      phone.awaitText("#diagnostics", "Lost samples");
      phone.script("scrollTo(0, 9999)");
      phone.photograph("diagnostics");
      phone.tap("#run-self-test");
      phone.awaitText("#self-test", "times real time");
      phone.script("document.querySelector('#self-test').scrollIntoView()");
      phone.photograph("self-test");

      phone.tap("#invite");
      String code = phone.find("#phones .code").getText();
      phone.tap(".phone button");
      phone.find("#code").sendKeys(code);
      phone.tap("#pair");
      phone.tap("#shut-down");
      phone.tap("#shut-down-now");
      phone.awaitText("#farewell", "Safe to unplug");
      phone.photograph("farewell");
      assertThat(phone.console()).noneMatch(line -> line.contains("Content Security Policy"));
    }
  }
}
