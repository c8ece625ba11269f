package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.PlayedSoundcard;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Phone;

/** A sheet from import to result, in Chromium at phone size. */
class SongPageTest {
  private static final String SHEET =
      """
      {title: <i>Kettle}
      {tempo: 120}
      {time: 2/4}
      {start_of_verse: Verse}
      [G]Put the kettle on, the <b>street is grey
      and nobody is calling at the door today
      [Em]Leave the window open for the rain
      and count the empty cups, and count again
      {end_of_verse}
      {start_of_chorus: Chorus}
      [C]Round and round the water goes
      [D]where it stops the kettle knows
      {end_of_chorus}
      """;

  private static final String PLACE_IS_IN_SIGHT =
      """
      const sheet = document.querySelector('.sheet').getBoundingClientRect();
      const place = document.querySelector('.sheet [aria-current]').getBoundingClientRect();
      const panel = document.querySelector('.pedal').getBoundingClientRect();
      return place.top >= sheet.top && place.bottom <= sheet.bottom && sheet.bottom < panel.top;
      """;

  @TempDir Path folder;
  @TempDir Path files;
  private final PlayedSoundcard card = new PlayedSoundcard();

  @Test
  void aSheetIsImportedPlayedAndItsResultRead() throws Exception {
    Pedal.Options options = new Pedal.Options(folder, "127.0.0.1", 0, InputChoice.AUTOMATIC, null);
    try (Pedal pedal = new Pedal(options, card::inputFor);
        Phone phone = new Phone(pedal.address())) {
      Api api = new Api(pedal.address());
      api.set("firstRun", "false");
      api.set("channel", "2");
      api.awaitState("/input/channel", "2");
      importSheet(phone, api);
      follow(phone);
      readTheResult(phone);
      playInTime(phone, api);
      correctTheBars(phone, api);
      importSeveral(phone);
      reworkAndExport(phone);
      search(phone, api);
      assertThat(phone.console()).isEmpty();
    }
  }

  private void importSheet(Phone phone, Api api) throws Exception {
    phone.openTab("learn");
    phone.tap("#import-sheet");
    phone.find("#sheet-text").sendKeys("only words");
    phone.tap("#sheet-read");
    phone.awaitText("#songs .error", "No chords were found");
    assertThat(phone.console()).singleElement().asString().contains("400");
    phone.choose(
        "#sheet-file",
        Files.writeString(files.resolve("kettle.cho"), SHEET, StandardCharsets.UTF_16));
    phone.awaitText("#song-preview", "<b>street");
    phone.tap("#entry-save");
    phone.tap("#saved-songs .row");
    api.awaitState("/settings/progression", "G Em C D");
  }

  private static void correctTheBars(Phone phone, Api api) throws Exception {
    phone.tap("#song-edit");
    phone.tap("#song-preview button");
    phone.tap("#bars-longer");
    phone.photograph("song-bars");
    phone.tap("#bars-confirm");
    phone.tap("#entry-save");
    phone.find("#progression .sheet-bar");
    for (String path : List.of("/api/song/sheet", "/api/songs/saved?name=%3Ci%3EKettle")) {
      assertThat(api.get(path).get("song").asText()).containsPattern("\\[G].*\\[G]");
      assertThat(api.get(path).at("/sheet/barsGiven").asBoolean()).isTrue();
    }
  }

  private void importSeveral(Phone phone) throws IOException {
    Path czech = Files.writeString(files.resolve("Wind.txt"), "[F]Vítr [B]fouká [Gmi]dál");
    Path empty = Files.writeString(files.resolve("empty.txt"), "only words");
    phone.openTab("learn");
    phone.tap("#import-sheet");
    phone.find("#sheet-file").sendKeys(czech + "\n" + empty + "\n" + files.resolve("kettle.cho"));
    phone.awaitText("#import-report", "Saved 2 of 3 songs.");
    phone.awaitText("#import-report", "empty.txt was not saved");
    assertThat(phone.console()).singleElement().asString().contains("400");
    phone.photograph("song-import");
    phone.tap("#import-report .notice button");
  }

  private void reworkAndExport(Phone phone) throws IOException {
    phone.awaitText("#song-preview", "B♭");
    phone.photograph("song-text");
    phone.tap("#read-b-natural");
    awaitChords(phone, "F B Gm");
    phone.tap("#read-b-flat");
    awaitChords(phone, "F B♭ Gm");
    phone.find("#song-text").sendKeys("[C]domů");
    awaitChords(phone, "F B♭ Gm C");
    phone.tap("#song-higher");
    awaitChords(phone, "F♯ B G♯m C♯");
    phone.tap("#song-easiest");
    awaitChords(phone, "D G Em A");
    phone.saveDownloadsIn(files);
    phone.tap("#song-export");
    await()
        .untilAsserted(
            () ->
                assertThat(files.resolve("Wind.cho"))
                    .content(StandardCharsets.UTF_8)
                    .contains("{title: Wind}", "{capo: 4}", "[D]Vítr [G]fouká", "[A]domů"));
    phone.tap("#entry-save");
    phone.tap("#import-done");
  }

  private static void awaitChords(Phone phone, String chords) {
    String script =
        "return [...document.querySelectorAll('.sheet-chord')].map(c => c.textContent).join(' ')";
    await().untilAsserted(() -> assertThat(phone.script(script)).isEqualTo(chords));
  }

  private static void search(Phone phone, Api api) throws Exception {
    phone.awaitText("#saved-songs", "<i>Kettle (2)");
    phone.photograph("songs");
    phone.find("#song-search").sendKeys("FOUKA");
    phone.awaitText("#saved-songs li:only-child", "Wind");
    api.set("chordNames", "solfege");
    phone.awaitText("#saved-songs", "Capo 4: Re Sol Mim La");
  }

  private void follow(Phone phone) throws IOException {
    phone.awaitText("#progression .sheet", "<b>street");
    card.strum("320003", "022000", "x68886");
    phone.awaitText(".sheet [aria-current][data-mark=wrong]", "C");
    await().until(() -> phone.script(PLACE_IS_IN_SIGHT), Boolean.TRUE::equals);
    phone.script("scrollTo(0, 0)");
    phone.photograph("song-sheet");
    card.strum("xx0232");
  }

  private static void readTheResult(Phone phone) throws IOException {
    phone.awaitText("#song-result", "75% right");
    phone.awaitText("#song-result", "Em to C: 1 of 1 missed");
    phone.photograph("song-result");
    phone.tap("#song-practise");
    phone.awaitText("#song-changes", "Em to C");

    phone.openTab("progress");
    phone.awaitText("#first-day", "<i>Kettle, follow me: 75% right");
    phone.photograph("song-progress");
  }

  private static void playInTime(Phone phone, Api api) throws Exception {
    phone.openTab("play");
    phone.chooseDrill("progression");
    phone.tap("#pace-in-time");
    phone.awaitText("#song-assumed", "each chord gets one bar");
    phone.find("#song-loop option[value='2']").click();
    api.awaitState("/view/loop", "2");
    phone.photograph("song-setup");
    phone.tap("#tap-right");
    api.awaitState("/view/run/underWay", "true");
    phone.script("scrollTo(0, 0)");
    phone.awaitText("#progression", "Loop: Chorus");
    phone.photograph("song-in-time");
  }
}
