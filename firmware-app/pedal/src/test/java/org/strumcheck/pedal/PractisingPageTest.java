package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** First run, the editors and the lessons, in Chromium at phone size. */
class PractisingPageTest {
  @TempDir Path folder;

  @Test
  void aNewPlayerSetsUpWritesSongsAndTakesALesson() throws Exception {
    try (Pedal pedal =
            new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.DEMO, null));
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      firstRun(phone, api);
      drawShape(phone, api);
      typeSong(phone, api);
      takeLesson(phone);
      testWiring(phone, api);
      assertThat(phone.console())
          .as("only the refusal asked for")
          .allMatch(line -> line.contains("400"));
    }
  }

  private static void firstRun(Phone phone, Api api) throws IOException {
    phone.find("#welcome");
    phone.find(".verdict");
    assertTheCardAndThePanelFit(phone);
    phone.photograph("welcome");
    phone.find("#begin").click();
    phone.find(".meter");
    phone.photograph("first-input");
    phone.find("#next-step").click();
    phone.find("#tuner");
    phone.photograph("first-tune");
    phone.find("#next-step").click();
    phone.awaitText("#first-run", "That is E minor");
    phone.photograph("first-chord");
    phone.find("#next-step").click();
    api.awaitState("/settings/firstRun", "false");
    phone.chooseDrill("tuner");
    phone.awaitText("[data-led=amber]", "Flat");
    phone.chooseDrill("tuner");
    phone.awaitText("[data-led=amber]", "Almost");
  }

  private static void assertTheCardAndThePanelFit(Phone phone) {
    phone.script("scrollTo(0, 0)");
    assertThat(edge(phone, "#chord-check", "bottom")).isLessThan(edge(phone, ".pedal", "top"));
    assertThat(edge(phone, ".pedal", "bottom")).isLessThanOrEqualTo(edge(phone, ".tabs", "top"));
    for (String button : List.of("#tap-left", "#tap-right", "#hold-left", "#hold-right")) {
      assertThat(edge(phone, button, "width")).isGreaterThanOrEqualTo(44);
      assertThat(edge(phone, button, "height")).isGreaterThanOrEqualTo(44);
    }
  }

  private static double edge(Phone phone, String css, String side) {
    String script = "return document.querySelector('%s').getBoundingClientRect().%s";
    return ((Number) phone.script(script.formatted(css, side))).doubleValue();
  }

  private static void drawShape(Phone phone, Api api) throws Exception {
    phone.openTab("chords");
    phone.find("#new-shape").click();
    phone.find("#entry-name").sendKeys("<b>Easy C");
    for (String tap :
        List.of(
            "6th string (E): make it silent", "5th string (A), fret 3", "4th string (D), fret 2")) {
      phone.find("[aria-label='" + tap + "']").click();
    }
    phone.awaitText("#sounds-as", "Cmaj7");
    phone.script("document.querySelector('#shapes').scrollIntoView()");
    phone.photograph("shape-editor");
    phone.find("#entry-save").click();
    phone.awaitText("#shapes .row", "<b>Easy C");
    assertThat(api.get("/api/library/shape").at("/0/text").asText()).isEqualTo("x32000");
  }

  private static void typeSong(Phone phone, Api api) throws Exception {
    phone.openTab("learn");
    phone.find("#new-song").click();
    phone.find("#entry-name").sendKeys("Café");
    phone.find("#song-chords").sendKeys("capo 2 G Em D Q");
    phone.find("#entry-save").click();
    phone.awaitText("#entry-error", "\"Q\" is not a chord");
    phone.find(".chips button:last-child").click();
    phone.awaitText(".chips", "Easy C");
    phone.find(".chips button:nth-last-child(2)").click();
    phone.photograph("song-editor");
    phone.find("#entry-save").click();
    phone.awaitText("#saved-songs .row", "Café");
    phone.photograph("learn");
    phone.find("#saved-songs .row").click();
    api.awaitState("/settings/progression", "capo:2 G Em D <b>Easy_C=x32000");
    phone.awaitText("#progression", "sounds as");
    phone.photograph("progression");

    phone.openTab("learn");
    phone.find("[aria-label='Edit Café']").click();
    phone.find("#entry-delete").click();
    phone.awaitText("#entry-delete", "again");
    phone.find("#entry-delete").click();
    phone.find("#new-song");
    assertThat(api.get("/api/library/progression")).isEmpty();
  }

  private static void takeLesson(Phone phone) throws IOException {
    phone.find("#lesson-first-changes").click();
    phone.awaitText("#lesson", "Lesson 3");
    phone.find("#lesson .fretboard");
    phone.photograph("lesson");
    phone.tap("#hear-phone");
    phone.awaitText("#example", "A D");
    phone.awaitText("#lesson-goal", "30 changes in a minute");
    phone.find("#tap-right").click();
    phone.awaitText("#changes", "No best yet");
    phone.awaitText("#next", "D");
    phone.awaitText("#guide", "/30");
    phone.script("scrollTo(0, 0)");
    phone.photograph("changes");
    phone.find("#hold-left").click();
    phone.awaitText("#menu", "My shapes");
    phone.script("scrollTo(0, 0)");
    assertThat(edge(phone, ".pedal", "bottom")).isLessThanOrEqualTo(edge(phone, ".tabs", "top"));
    phone.photograph("menu");
    phone.find("[data-label='Next lesson']").click();
    phone.awaitText("#lesson", "Lesson 4");
    phone.chooseDrill("today");
    phone.awaitText("#guide", "Today, 1 of 5");
    phone.photograph("today-tune");
    phone.tap("#tap-right");
    phone.awaitText("#today", "Song: ");
    phone.photograph("today");
    phone.tap("#hold-left");
    phone.tap("[data-label='Finish now']");
    phone.awaitText("#today", "Today done");
    phone.photograph("today-done");
  }

  private static void testWiring(Phone phone, Api api) throws Exception {
    phone.openTab("settings");
    phone.find("[id='set-switch.left'] option[value='latching']").click();
    api.awaitState("/settings/switch.left", "latching");
    phone.find("#test-wiring").click();
    phone.find("#wiring-test");
    api.send("POST", "/api/stomp", "{\"foot\":\"left\",\"gesture\":\"tap\"}");
    phone.awaitText("#wiring-test", "left 1, right 0");
    phone.script("document.querySelector('#wiring-test').parentNode.scrollIntoView()");
    phone.photograph("wiring-test");
    phone.find("#end-wiring-test").click();
    api.awaitState("/drill", "chord-check");
  }
}
