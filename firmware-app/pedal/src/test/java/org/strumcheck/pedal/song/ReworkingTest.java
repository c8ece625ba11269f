package org.strumcheck.pedal.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.drill.strum.StrumPattern;

class ReworkingTest {
  private static Song song(String lines) {
    return Song.parse("{x_strumcheck: 1}\n" + lines);
  }

  @Test
  void transposingMovesTheKeyAndSpellsForIt() {
    Song moved = Transposer.transposed(Song.parse(SongTest.TEXT), 3);
    assertThat(moved.key()).isEqualTo("Bb");
    assertThat(moved.progression()).hasToString("capo:2 Bb F/A Ab Gm Eb");
    assertThat(moved.words()).isEqualTo(Song.parse(SongTest.TEXT).words());
    assertThat(Transposer.transposed(Song.parse("C Em F G"), 4).progression())
        .hasToString("E G#m A B");
  }

  @ParameterizedTest
  @CsvSource({
    "G D Em C, capo:0 G D Em C",
    "Ab Eb Fm Db, capo:1 G D Em C",
    "capo:2 G D Em C, capo:2 G D Em C",
    "capo:1 F# C# D#m B, capo:0 G D Em C",
    "Bb F Gm Eb, capo:3 G D Em C",
    "Fm Bbm C7, capo:1 Em Am B7"
  })
  void theSuggestedCapoKeepsTheSoundWithOpenShapes(String written, String easiest) {
    Song song = Song.parse(written);
    assertThat(Transposer.withCapo(song, Transposer.easiestCapo(song)).progression())
        .hasToString(easiest);
  }

  @Test
  void tapsCorrectTheBars() {
    Song assumed = song("[G]Last bus [D]going [C]home");
    Song longer = BarEdit.LONGER.applyTo(assumed, 0);
    assertThat(longer).isEqualTo(song("[|][G]Last [|][G]bus [|][D]going [|][C]home"));
    assertThat(BarEdit.SHORTER.applyTo(longer, 0)).isEqualTo(BarEdit.CONFIRM.applyTo(assumed, 0));
    Song joined = BarEdit.JOIN.applyTo(longer, 3);
    assertThat(joined.bars())
        .extracting(Bar::steps)
        .containsExactly(List.of(0), List.of(0), List.of(1, 2));
    assertThat(BarEdit.SPLIT.applyTo(joined, 3)).isEqualTo(longer);
    assertThatThrownBy(() -> BarEdit.JOIN.applyTo(assumed, 0)).hasMessageContaining("first chord");
  }

  @Test
  void aSimplifiedChordKeepsItsNameThroughTransposingAndExport() {
    Song moved = Transposer.transposed(song("[D/F#~add4]Last [D]bus"), 2);
    assertThat(moved.progression()).hasToString("E/G# E");
    assertThat(ChordPro.of(Song.parse(moved.toString()))).isEqualTo("[Eadd4/G#]Last [E]bus\n");
  }

  @Test
  void exportDefinesExactShapes() {
    assertThat(ChordPro.of(Song.parse("A=577655 A=x02220")))
        .isEqualTo(
            """
            {define: A base-fret 5 frets 1 3 3 2 1 1}
            {define: A_2 base-fret 1 frets x 0 2 2 2 0}
            [A][A_2]
            """);
  }

  @ParameterizedTest
  @CsvSource({"GERMAN, Hm7/B to C and H2. Best Add", "SOLFEGE, Sim7/Sib to Do and Si2. Best Add"})
  void namesAreShownAsThePlayerLikes(ChordNaming naming, String shown) {
    assertThat(naming.shown("Bm7/Bb to C and B2. Best Add")).isEqualTo(shown);
  }

  @Test
  void theStartersCanAllBePlayedInTimeAndBeginWithTwoChords() {
    assertThat(Starters.ALL)
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy(
            song -> {
              assertThat(song.barsGiven()).isTrue();
              assertThat(song.words()).isBlank();
              assertThat(StrumPattern.parse(song.meter() + " " + song.pattern()).meter())
                  .hasToString(song.meter());
            });
    assertThat(Set.copyOf(Starters.ALL.get(0).progression().steps())).hasSize(2);
  }
}
