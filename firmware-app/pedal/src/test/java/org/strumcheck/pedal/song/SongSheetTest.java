package org.strumcheck.pedal.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    return SongSheet.read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void readsChordProHoweverItWasSaved(String charset, boolean marked) {
    String saved = (marked ? "\uFEFF" : "") + CHORDPRO.replace("\n", "\r\n");
    SongSheet sheet = SongSheet.read(saved.getBytes(Charset.forName(charset)));
    assertThat(sheet.title()).isEqualTo("Café at Dawn");
    assertThat(sheet.progression())
        .hasToString(
            "capo:2 C G/B "
                + "Am Fmini=xx3211 ".repeat(2)
                + "Dm "
                + "Am Fmini=xx3211 ".repeat(2).strip());
    assertThat(sheet.notes())
        .containsExactly("Line 12: \"Hm7\" is not a known chord, and was left out");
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
    assertThat(sheet.progression()).hasToString("capo:3 G D G D Em A#m F Dm E7 Dm E7 Dm E7 A#m F");
    assertThat(sheet.notes()).singleElement().asString().startsWith("Line 6: \"C7#11\"");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read("only words")).hasMessageContaining("No chords");
    assertThatThrownBy(() -> read("%PDF-1.7 [C]")).hasMessageContaining("not plain text");
    assertThatThrownBy(() -> read("C G\n".repeat(30_000))).hasMessageContaining("100 kB");
    assertThatThrownBy(() -> read("C G x99 x99 x99 x99")).hasMessageContaining("400 chord changes");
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
          read(chords.stream().map(layout::formatted).collect(Collectors.joining())).progression();
      assertThat(read.steps()).extracting(Step::written).containsExactlyElementsOf(chords);
    }
  }

  @Property(tries = 500, seed = "6")
  void anyJumbleIsRefusedPlainlyOrGivesAProgressionThatCanBeSaved(
      @ForAll @Size(max = 40) List<@IntRange(max = 1000) Integer> picks) {
    String[] parts =
        "C;am;F#m7;/;G;[;];{;};:;|;x2; ; ;\n;\n;-;(;);=;capo ;99;{soc};{chorus};Intro;♭;é"
            .split(";", -1);
    String text =
        picks.stream().map(pick -> parts[pick % parts.length]).collect(Collectors.joining());
    Progression progression;
    try {
      progression = read(text).progression();
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("chord");
      return;
    }
    assertThat(Progression.parse(progression.toString())).isEqualTo(progression);
  }
}
