package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;
import org.strumcheck.pedal.testing.Wav;

/** The strum, calibration and lead cards, and a recording's report, on a phone. */
class RhythmPageTest {
  @TempDir Path folder;

  @Test
  void aPlayerEditsAPatternPractisesAndChecksARecording() throws Exception {
    try (Pedal pedal =
            new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null));
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      api.set("firstRun", "false");
      api.set("drill", "strum");
      phone.awaitText("#strum", "No output");
      editPattern(phone, api);
      api.set("strum.chords", "G D Em C");
      api.set("strum.tempo", "120");
      phone.script("scrollTo(0, 0)");
      phone.find("#tap-right").click();
      phone.awaitText("#strum-score", "bars clean");
      phone.photograph("strum");

      show(phone, "#calibrate");
      phone.find("#calibrate").click();
      phone.find("#calibration");
      phone.find("#tap-right").click();
      phone.awaitText("#calibration", "no output");
      phone.photograph("calibration");

      api.set("drill", "lead");
      phone.awaitText("#lead", "Whole-step bend");
      phone.photograph("lead");

      checkRecording(phone);
      assertThat(phone.console()).allMatch(line -> line.contains("400"));
    }
  }

  private static void show(Phone phone, String css) {
    phone.find(css);
    phone.script("document.querySelector('" + css + "').scrollIntoView({block: 'center'})");
  }

  private static void editPattern(Phone phone, Api api) throws IOException {
    show(phone, "#pattern-editor");
    phone.find("[aria-label='Bar 1, slot 2: rest']").click();
    phone.find("[aria-label='Bar 1, slot 2: up']");
    phone.find("#set-pattern-text").sendKeys("q", Keys.TAB);
    phone.awaitText("#pattern-editor", "\"Q\" is not a stroke");
    api.awaitState("/settings/strum.pattern", "4/4 DUDU-UDU");
    show(phone, "#save-pattern");
    phone.find("#pattern-name").sendKeys("<b>Mine</b>", Keys.ENTER);
    phone.awaitText("#delete-pattern", "<b>Mine</b>");
    show(phone, "#set-pattern-text");
    phone.photograph("pattern-editor");
  }

  private void checkRecording(Phone phone) throws IOException {
    Strummer guitar = new Strummer(48_000, 1);
    float[] take =
        Wav.join(
            guitar.render(0.3),
            guitar.strum(Shape.parse("x02210"), Direction.DOWN, 0.012).render(1),
            guitar.strum(Shape.parse("x02220"), Direction.UP, 0.012).render(1),
            guitar.damp().render(0.4),
            guitar.strum(Shape.parse("xxx2xx"), Direction.DOWN, 0.012).render(1));
    Path file = Wav.write(folder.resolve("my take.wav"), take, 48_000);
    phone.openTab("settings");
    show(phone, "#open-recording");
    phone.find("#open-recording").click();
    phone.find("#recording-target").sendKeys("Am");
    phone.find("#recording-file").sendKeys(file.toString());
    phone.awaitText("#report", "1 correct, 1 wrong");
    phone.photograph("recording");
  }
}
