package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** The page in Chromium at phone size. */
class PageTest {
  @TempDir Path folder;

  private Pedal start(int port) throws IOException {
    return new Pedal(new Pedal.Options(folder, "127.0.0.1", port, InputChoice.DEMO, null));
  }

  @Test
  void aPlayerPicksChordsChangesSettingsAndIsReconnectedAfterARestart() throws Exception {
    Pedal pedal = start(0);
    try (Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      phone.awaitText("#input-status", "Demo");
      playFreely(phone);
      pickChords(phone, api);
      changeSettings(phone, api);
      assertThat(phone.console())
          .as("only the refusals asked for")
          .allMatch(line -> line.contains("400"));

      phone.openTab("play");
      pedal.close();
      phone.awaitText("#offline", "Reconnecting");
      pedal = start(api.address().getPort());
      api.set("target", "Em");
      phone.awaitText("#target", "Em");
    } finally {
      pedal.close();
    }
  }

  @Test
  void aDiskThatCannotBeWrittenIsOneNoticeWithAllItsEffects() throws Exception {
    Path notAFolder = Files.createFile(folder.resolve("data"));
    try (Pedal pedal =
            new Pedal(new Pedal.Options(notAFolder, "127.0.0.1", 0, InputChoice.DEMO, null));
        Phone phone = new Phone(pedal.address())) {
      phone.awaitText(".notice", "Settings will not be kept.");
      assertThat(phone.find(".notice").getText())
          .contains("What you teach will not be kept.")
          .containsOnlyOnce("cannot be written");
      phone.photograph("no-disk");
    }
  }

  private static void playFreely(Phone phone) throws IOException {
    phone.chooseDrill("free-play");
    phone.find("#heard");
    phone.awaitText(".modes [aria-current=true]", "Chords");
    phone.photograph("free-play");
  }

  private static void pickChords(Phone phone, Api api) throws IOException {
    phone.openTab("chords");
    phone.find(".voicings button");
    phone.photograph("chords");
    phone.find("#typed-target").sendKeys("<b>H", Keys.ENTER);
    phone.awaitText("#typed-error", "\"<b>H\" is not a chord");
    phone
        .find("#typed-target")
        .sendKeys(Keys.BACK_SPACE.toString().repeat(4), "f# min", Keys.ENTER);
    phone.awaitText("#target", "F♯m");
    phone.photograph("barre");

    phone.openTab("chords");
    phone.find(".voicings button").click();
    api.awaitState("/settings/target", "x32010");
    phone.awaitText("#tap-right", "G");
    phone.find("#tap-right").click();
    phone.awaitText("#target", "G");
    phone.find("#hold-left").click();
    phone.find("[data-label='Next shape']").click();
    api.awaitState("/settings/target", "320033");
  }

  private static void changeSettings(Phone phone, Api api) throws IOException {
    phone.find("#input-status").click();
    phone.awaitText("#advice", "demo");
    phone.photograph("input");

    phone.openTab("settings");
    phone.find("#set-tuning option[value^='D2 A2 D3 G3 B3']").click();
    api.awaitState("/settings/tuning", "D2 A2 D3 G3 B3 E4");
    phone.awaitText("#set-strictness option:checked", "Teacher");
    phone.awaitText("#set-strictness ~ .hint", "gets a tip");
    phone.find("#set-strictness option[value='strict']").click();
    api.awaitState("/settings/strictness", "strict");
    phone.awaitText("#set-strictness ~ .hint", "Every string counts");
    phone.find("#set-a4").sendKeys("0", Keys.TAB);
    phone.awaitText("#set-a4 ~ .error", "415 to 466");
    phone.photograph("settings");
    phone.script("scrollTo(0, 1e4)");
    phone.photograph("wiring");
  }
}
