package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.TaughtStore;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;
import org.strumcheck.pedal.testing.Takes;

/** Teaching and left-handed mode, through the API and the page. */
class TeachingPageTest {
  @TempDir Path folder;

  @Test
  void aLeftHandedPlayerTeachesAndForgets() throws Exception {
    try (Database database = new Database(folder);
        TaughtStore store = new TaughtStore(database, new Problems())) {
      Stream.of("x32010", "x32010", "x3x010").map(Takes::of).forEach(store::add);
      store.adaptation().learn(Takes.HAND, Takes.NO_GUITAR);
      store.audio().add(Takes.audio("x32010"));
      store.save();
    }
    try (Pedal pedal =
            new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null));
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      HttpResponse<String> refused = api.send("DELETE", "/api/taught", "{\"shape\": \"x32010\"}");
      assertThat(refused.statusCode()).isEqualTo(400);
      assertThat(refused.body()).contains("tuning");

      phone.openTab("settings");
      phone.find("#set-hand option[value='left']").click();
      phone.tap("#advanced summary");
      phone.awaitText("#set-chordEngine", "Learnt (recommended)");
      phone.awaitText("#adaptation", "31 of 40 directions were right before, and 38 now");
      phone.script("document.querySelector('#adaptation').scrollIntoView()");
      phone.photograph("adaptation");
      phone.find("#forget-adaptation").click();
      phone.awaitText("#adapt", "Start the minute");
      phone.awaitText("#audio-usage", "1 of 400 takes");
      assertThat(api.send("GET", "/api/taught/audio.zip", "").body()).startsWith("PK");
      phone.awaitText("#taught", "2 takes");
      phone.script("document.querySelector('#taught').scrollIntoView()");
      phone.photograph("taught");
      phone.find("[aria-label='Forget x3x010']").click();
      await().atMost(Duration.ofMinutes(1)).until(() -> api.get("/api/taught").size() == 1);

      phone.find("#delete-audio").click();
      phone.awaitText("#delete-audio", "Delete it all");
      phone.find("#delete-audio").click();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> api.send("GET", "/api/taught/audio.zip", "").statusCode() == 404);
      phone.find("#adapt").click();
      phone.awaitText("#guided-minute", "Plug in a guitar");
      phone.photograph("guided-minute");
      for (int step = 1; step <= 5; step++) {
        phone.awaitText("#guided-minute", "step " + step);
        phone.find("#tap-right").click();
      }
      phone.awaitText("#guided-minute", "too few strokes");
      phone.photograph("guided-minute-outcome");
      phone.openTab("settings");
      phone.tap("#advanced summary");
      phone.tap("#teach");
      phone.awaitText("#teaching", "2 of 3 takes");
      api.awaitState("/view/diagram/mirrored", "true");
      phone.find("#tap-right").click();
      phone.awaitText("#teaching", "6th string (E) rang");
      assertThat(phone.find(".fault").getRect().getX())
          .as("the 6th string is at the right")
          .isGreaterThan(phone.find(".finger").getRect().getX());
      phone.photograph("teaching");

      phone.find("#hold-left").click();
      phone.find("[data-label='Done teaching']").click();
      api.set("target", "Bm");
      phone.awaitText("#target", "Bm");
      phone.awaitText("#stroke-facts", "4 3 2");
      phone.photograph("left-handed");
      assertThat(phone.console()).isEmpty();
    }
  }
}
