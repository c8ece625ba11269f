package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** The jam's card on a phone, with the demo guitarist for a player. */
class JamPageTest {
  @Test
  void aPlayerSetsUpAJamAndIsOfferedItsLoop(@TempDir Path folder) throws Exception {
    try (Pedal pedal =
            new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null));
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      api.set("firstRun", "false");
      phone.find("#choose-drill");
      phone.photograph("jam-picker");
      phone.chooseDrill("jam");
      phone.awaitText("#jam", "Play chords");
      api.set("jam.chords", "G C D G");
      phone.awaitText("#jam", "then C");
      phone.find("#tap-right").click();
      phone.awaitText("#jam", "4 of 4");
      phone.find("#save-loop");
      phone.photograph("jam");

      phone.script("document.querySelector('#jam-setup').scrollIntoView()");
      phone.photograph("jam-setup");
      phone.script("document.querySelector('#effects').scrollIntoView()");
      phone.find("[id='set-midi.bass']").sendKeys("pc12", Keys.TAB);
      api.awaitState("/settings/midi.bass", "PC 12");
      phone.photograph("jam-effects");
      assertThat(phone.console()).isEmpty();
    }
  }
}
