package org.strumcheck.pedal.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SongTest {
  static final String TEXT =
      """
      {x_strumcheck: 1}
      {title: Kettle}
      {key: G}
      {capo: 2}
      {tempo: 90}
      {time: 3/4}
      {x_strum: D-DUDU}

      {start_of_verse: Verse 1}
      The [|][G]kettle is [|][G]on, the [D/F#]street is [|][Fmini=xx3211]grey
      A
      {end_of_verse}

      [Em]Pour it [C]slow
      """;

  @Test
  void theStoredFormReadsBackTheSame() {
    assertThat(Song.parse(TEXT)).hasToString(TEXT);
  }

  @Test
  void aHeldChordIsOneStepInSeveralBars() {
    Song song = Song.parse(TEXT);
    assertThat(song.progression()).hasToString("capo:2 G D/F# Fmini=xx3211 Em C");
    assertThat(song.placesOf(0)).extracting(Place::piece).containsExactly(1, 2);
    assertThat(song.bars())
        .containsExactly(
            new Bar(0, List.of(0)),
            new Bar(0, List.of(0, 1)),
            new Bar(0, List.of(2)),
            new Bar(1, List.of(3)),
            new Bar(1, List.of(4)));
    assertThat(song.barsGiven()).isFalse();
  }

  @Test
  void aSavedProgressionKeepsEveryStep() {
    String saved = "capo:3 C C x32010 F=xx3211 F=133211";
    Song song = Song.parse(saved);
    assertThat(song.progression()).hasToString(saved);
    assertThat(Song.parse(song.toString())).isEqualTo(song);
  }

  @Test
  void whatCannotBeKeptIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Song.parse(TEXT.replace("check: 1", "check: 2")))
        .hasMessageContaining("newer");
    assertThatThrownBy(() -> Song.parse(TEXT + "la".repeat(10_000)))
        .hasMessageContaining("20,000 letters");
    assertThatThrownBy(() -> Song.parse(TEXT + "[G][C]".repeat(200)))
        .hasMessageContaining("400 chord changes");
  }
}
