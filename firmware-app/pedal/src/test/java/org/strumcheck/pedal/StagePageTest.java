package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.panel.FakeHardware;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** The Play tab of a pedal that has a real panel. */
class StagePageTest {
  private static final int[][] SCREENS = {{740, 360}, {820, 1180}, {1180, 820}, {360, 740}};

  /** Nothing if any of the card is out of sight. */
  private static final String SHARE_OF_SCREEN =
      """
      const card = document.querySelector('.live .card');
      const box = card.getBoundingClientRect();
      const whole = box.right <= innerWidth && box.bottom <= innerHeight
          && card.scrollHeight <= card.clientHeight;
      return whole ? box.width * box.height / innerWidth / innerHeight : 0;
      """;

  @Test
  void playingFillsEveryScreenAndKeepsItAwake(@TempDir Path folder) throws Exception {
    Pedal.Options options =
        new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, new FakeHardware());
    try (Pedal pedal = new Pedal(options);
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      api.set("firstRun", "false");
      phone.find("#stage:not(:has(#welcome)) #chord-check");
      assertThat(phone.script("return document.querySelector('.pedal')")).isNull();
      for (int[] screen : SCREENS) {
        phone.resize(screen[0], screen[1]);
        awaitShare(phone, 0.7);
      }
      phone.tap("#show-panel");
      phone.find("#oled");
      phone.awaitText("#stroke-facts", "strings");

      staysAwakeWithNoWakeLock(phone);
      phone.tap("#full-screen");
      awaitShare(phone, 0.9);
      phone.tap("#leave-full-screen");
      phone.find(".tabs");
      assertThat(phone.console()).isEmpty();
    }
  }

  private static void awaitShare(Phone phone, double least) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(((Number) phone.script(SHARE_OF_SCREEN)).doubleValue())
                    .isGreaterThan(least));
  }

  /** A browser trusts its own machine, so here the API has to be taken away. */
  private static void staysAwakeWithNoWakeLock(Phone phone) {
    phone.openTab("learn");
    phone.script("delete Navigator.prototype.wakeLock");
    phone.openTab("play");
    String playing =
        "const film = document.querySelector('#awake'); return !film?.paused && film?.currentTime > 0";
    await().atMost(Duration.ofMinutes(1)).until(() -> phone.script(playing), Boolean.TRUE::equals);
  }
}
