package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.PlayedSoundcard;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryRig;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** What the page says of chosen strums: tips, the place in a song, and the count of changes. */
class CoachingPageTest {
  private static final String C = "x32010";
  private static final String G = "320003";
  private static final String C_WITH_A_DEAD_STRING = "x32x10";
  private static final String G_WITH_A_DEAD_STRING = "32x003";
  private static final String D_OVER_ITS_FIFTH = "x00232";
  private static final String E_FLAT = "x68886";

  private static final String PANEL_TOP =
      "return document.querySelector('.pedal').getBoundingClientRect().top";
  private static final String CARD_BOTTOM =
      "return document.querySelector('.chord-check').getBoundingClientRect().bottom";
  private static final String HIDDEN_REMARK =
      "const r = document.querySelector('.remark'); return r.scrollHeight - r.clientHeight";

  @TempDir Path folder;
  private final PlayedSoundcard card = new PlayedSoundcard();
  private Phone phone;
  private Api api;
  private double panelTop;

  @Test
  void aPlayerGetsATipIsFollowedThroughASongAndSeesWhichChangesWereClean() throws Exception {
    storeABestCountedTheOldWay();
    Pedal.Options options = new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.AUTOMATIC, null);
    try (Pedal pedal = new Pedal(options, card::inputFor);
        Phone browser = new Phone(pedal.address())) {
      phone = browser;
      api = new Api(pedal.address());
      api.set("firstRun", "false");
      api.set("channel", "2");
      api.awaitState("/input/channel", "2");
      api.set("target", "D");
      phone.awaitText("#target", "D");
      panelTop = measure(PANEL_TOP);

      formAHabit();
      playASong();
      countChanges();
      workOnAWeakSpot();
      assertThat(phone.console()).isEmpty();
    }
  }

  private void storeABestCountedTheOldWay() {
    try (HistoryRig rig = new HistoryRig(folder, Instant.now().minus(Duration.ofDays(2)))) {
      rig.practise(1, List.of("C", "G"));
    }
    try (Database database = new Database(folder)) {
      database.transaction(
          connection -> {
            try (Statement statement = connection.createStatement()) {
              return statement.executeUpdate(
                  "UPDATE history_tally SET kind = 'OLD_MINUTE' WHERE kind = 'MINUTE'");
            }
          });
    }
  }

  private void formAHabit() throws Exception {
    card.strum(D_OVER_ITS_FIFTH);
    phone.awaitText("#sentence", "Sounds right");
    card.strum(D_OVER_ITS_FIFTH, D_OVER_ITS_FIFTH);
    phone.awaitText(
        "[data-verdict=correct] #tip", "5th string (A) rang: start on the 4th string (D)");
    photographSteadyCard("tip");

    card.strum("xx0233");
    phone.awaitText("#sentence", "1st string (E) is on fret 3: press fret 2");
    photographSteadyCard("advice");
  }

  private void playASong() throws Exception {
    api.set("progression", "G C D Em");
    api.set("drill", "progression");
    phone.awaitText("#progression", "The pedal follows you");
    phone.awaitText("#next", "G");

    card.strum(G, G);
    phone.awaitText("[data-verdict=correct] #now", "G");
    phone.awaitText("#next", "C");
    photographSteadyCard("song");

    card.strum(C_WITH_A_DEAD_STRING);
    phone.awaitText("[data-verdict=flawed] #now", "C");
    phone.awaitText("#sentence", "3rd string (G) is dead");
    phone.awaitText("#next", "D");
    photographSteadyCard("song-flawed");

    card.strum(E_FLAT);
    phone.awaitText("[data-verdict=wrong] #now", "E♭");
    photographSteadyCard("song-wrong");
  }

  private void countChanges() throws Exception {
    api.set("changes", "G C");
    api.set("drill", "changes");
    phone.awaitText("#changes", "Old best");
    phone.awaitText("#old-best", "clean changes only");
    photographSteadyCard("changes-ready");

    card.strum(G, C, G, C_WITH_A_DEAD_STRING);
    phone.awaitText("#tally", "3 changes");
    phone.awaitText("#changes", "2 clean");
    phone.awaitText("#flaws", "C, once. 3rd string (G) is dead");
    photographSteadyCard("changes-flawed");
  }

  private void workOnAWeakSpot() throws Exception {
    api.set("drill", "weak-spots");
    phone.awaitText("#weak-spots", "0 of 4");
    boolean intoC = api.state("/view/spots/0/chord").equals("C");
    card.strum(intoC ? G : C, intoC ? C_WITH_A_DEAD_STRING : G_WITH_A_DEAD_STRING);
    phone.awaitText("#weak-spots", "1 of 4 · 0 clean");
    phone.awaitText("#flaws", intoC ? "3rd string (G) is dead" : "4th string (D) is dead");
    photographSteadyCard("weak-spot-flawed");
  }

  private void photographSteadyCard(String name) throws Exception {
    phone.script("scrollTo(0, 0)");
    phone.photograph(name);
    assertThat(measure(PANEL_TOP)).as("the panel's place at %s", name).isEqualTo(panelTop);
    assertThat(measure(CARD_BOTTOM)).as("the card's foot at %s", name).isLessThan(panelTop);
    assertThat(measure(HIDDEN_REMARK)).as("words cut off at %s", name).isZero();
  }

  private double measure(String script) {
    return ((Number) phone.script(script)).doubleValue();
  }
}
