package org.strumcheck.pedal.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Quality;

class SongSheetTest {
  private static final String CHORDPRO =
      """
      {title: Café at Dawn}
      {capo: 2}
      {define: Fmini base-fret 1 frets x x 3 2 1 1}
      # [E] is only a remark
      [C]Kettle on, the [G/B]street is [N.C.]grey
      {soc}
      [Am]Pour it [Fmini]slow (x2)
      {eoc}
      {sot}
      [D] e|--2--|
      {eot}
      [Dm]One more [*softly][Hm7]cup
      {chorus}
      """;

  private static SongSheet read(String text) {
    return SongSheet.read(text.getBytes(StandardCharsets.UTF_8), Set.of());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsChordProHoweverItWasSaved(String charset, boolean marked) {
    String saved = (marked ? "\uFEFF" : "") + CHORDPRO.replace("\n", "\r\n");
    SongSheet sheet = SongSheet.read(saved.getBytes(Charset.forName(charset)), Set.of());
    assertThat(sheet.song().title()).isEqualTo("Café at Dawn");
    assertThat(sheet.song().progression())
        .hasToString(
            "capo:2 C G/B "
                + "Am Fmini=xx3211 ".repeat(2)
                + "Dm Bm7 "
                + "Am Fmini=xx3211 ".repeat(2).strip());
    assertThat(sheet.notes()).isEmpty();
  }

  @Test
  void readsChordsOverLyricsAndLeavesWordsAndTablatureAlone() {
    SongSheet sheet =
        read(
            """
            Tuning: E A D G B E
            Capo on 3rd fret
            Intro: G - D x2
            E|--3--2--|
            [Verse 1]
            Em        C7#11
            Am I awake
            A day
            Go
            [Chorus]
            | A#m % | (F) N.C. |
            Break the bread
            [Bridge]
            |: Dm E7 :| x3
            [Chorus]
            """);
    assertThat(sheet.song().progression())
        .hasToString("capo:3 G D G D Em C7 A#m F Dm E7 Dm E7 Dm E7 A#m F");
    assertThat(sheet.notes()).singleElement().asString().startsWith("Line 6: \"C7#11\"");
  }

  /** Each row is a sheet with ¶ for its line ends, its chords, and a part of its only note. */
  @ParameterizedTest
  @CsvFileSource(resources = "sheets.txt", delimiterString = "⇒", quoteCharacter = '`')
  void readsWhatPeopleWrite(String text, String chords, @Nullable String note) {
    SongSheet sheet = read(text.replace('¶', '\n'));
    assertThat(sheet.song().progression()).hasToString(chords);
    if (note == null) {
      assertThat(sheet.notes()).isEmpty();
    } else {
      assertThat(sheet.notes()).singleElement().asString().contains(note);
    }
    byte[] exported = ChordPro.of(sheet.song()).getBytes(StandardCharsets.UTF_8);
    Song again = SongSheet.read(exported, Set.of(Reading.B_NATURAL)).song();
    assertThat(again.progression()).hasToString(chords);
    assertThat(again.bars().size()).isEqualTo(sheet.song().bars().size());
  }

  @Test
  void keepsSectionsWordsBarsAndFacts() {
    String sheet =
        """
        Night Bus

        Key: Em   Tempo: 96   Time: 3/4
        Strumming: D DU DU
        Intro: | Em . . D | C | % |
        [Chorus]
             G       D     (softly)
        Last bus <script> home
        Rain on the glass    C G
        [Chorus]
        First bus out again
        """;
    assertThat(read(sheet).song())
        .hasToString(
            """
            {x_strumcheck: 1}
            {title: Night Bus}
            {key: Em}
            {tempo: 96}
            {time: 3/4}
            {x_strum: D DU DU}

            {start_of_verse: Intro}
            [|][Em][Em][Em][D][|][C][|][C]
            {end_of_verse}

            {start_of_chorus: Chorus}
            Last [G]bus <scr[D]ipt> home (softly)
            [C]Rain on [G]the glass
            {end_of_chorus}

            {start_of_chorus: Chorus}
            [G]First bus [D]out again
            [C]Rain on [G]the glass
            {end_of_chorus}
            """);
  }

  @Test
  void theOtherReadingIsOfferedAndCanBeChosen() {
    String text = "[F]Wind [B]im [Gmi]Gras";
    assertThat(read(text).others()).containsExactly(Reading.B_NATURAL);
    SongSheet chosen =
        SongSheet.read(text.getBytes(StandardCharsets.UTF_8), Set.of(Reading.B_NATURAL));
    assertThat(chosen.song().progression()).hasToString("F B Gm");
    assertThat(chosen.notes()).isEmpty();
    assertThat(chosen.others()).containsExactly(Reading.B_FLAT);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Ночной автобус", "windows-1250, Mała łąka", "windows-1252, Très tôt"})
  void anOldCodePageIsGuessedAndNamed(String charset, String words) {
    SongSheet sheet = SongSheet.read(("[G]" + words).getBytes(Charset.forName(charset)), Set.of());
    assertThat(sheet.song().words()).isEqualTo(words);
    assertThat(sheet.notes()).singleElement().asString().contains(charset);
  }

  @Test
  void aLongTitleIsCutAndWordsOverTheLimitLeaveTheirChords() {
    SongSheet sheet =
        read(
            "{title: %s}\n%s[D]end"
                .formatted("🎸".repeat(50), ("[G]" + "o".repeat(999) + "\n").repeat(21)));
    assertThat(sheet.song().title()).isEqualTo("🎸".repeat(29) + "…");
    assertThat(sheet.song().progression()).hasToString("G D");
    assertThat(sheet.notes()).singleElement().asString().contains("20,000 letters");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read("only words")).hasMessageContaining("No chords");
    assertThatThrownBy(() -> read("%PDF-1.7 [C]")).hasMessageContaining("not plain text");
    assertThatThrownBy(() -> read("C G\n".repeat(30_000))).hasMessageContaining("100 kB");
    assertThatThrownBy(() -> read("C G x99 D A x99 E F x99"))
        .hasMessageContaining("400 chord changes");
  }

  @Property(tries = 200, seed = "6")
  void bothLayoutsGiveTheChordsThatWereWritten(
      @ForAll @Size(min = 1, max = 30) List<@IntRange(max = 300) Integer> picks) {
    Quality[] kinds = Quality.values();
    List<ChordName> chords =
        picks.stream()
            .map(pick -> new ChordName(new PitchClass(pick), kinds[pick / 12 % kinds.length]))
            .distinct()
            .toList();
    for (String layout : List.of("la [%s]la ", "  %s\nsome words\n", "| %s ")) {
      Progression read =
          read(chords.stream().map(layout::formatted).collect(Collectors.joining()))
              .song()
              .progression();
      assertThat(read.steps()).extracting(Step::written).containsExactlyElementsOf(chords);
    }
  }

  @Property(tries = 500, seed = "6")
  void anyJumbleIsRefusedPlainlyOrGivesASongThatCanBeSaved(
      @ForAll @Size(max = 40) List<@IntRange(max = 1000) Integer> picks) {
    String[] parts =
        "C;am;F#m7;/;G;[;];{;};:;|;x2; ; ;\n;\n;-;(;);=;capo ;99;{soc};{chorus};Intro;♭;é"
            .split(";", -1);
    String text =
        picks.stream().map(pick -> parts[pick % parts.length]).collect(Collectors.joining());
    Song song;
    try {
      song = read(text).song();
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("chord");
      return;
    }
    assertThat(Song.parse(song.toString())).isEqualTo(song);
    assertThat(Progression.parse(song.progression().toString())).isEqualTo(song.progression());
  }
}
