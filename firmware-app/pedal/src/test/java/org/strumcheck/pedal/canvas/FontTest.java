package org.strumcheck.pedal.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontTest {
  @Test
  void theFontDrawsEveryPrintableAsciiCharacterDifferently() {
    assertThat(IntStream.rangeClosed(' ', '~').mapToObj(Font.SMALL::glyph))
        .doesNotHaveDuplicates()
        .allSatisfy(
            glyph -> assertThat(glyph.rows()).allMatch(row -> row.length() == glyph.width()));
  }

  @ParameterizedTest
  @CsvSource({
    "CΔ7, CΔ7",
    "B°, B°",
    "F♯ø, F#ø",
    "B♭, Bb",
    "Café, Cafe",
    "Лампа, Lampa",
    "さくら, sakura",
    "\uE000, <E000>"
  })
  void whatTheFontLacksIsSpeltInWhatItHas(String text, String drawn) {
    assertThat(Font.drawable(text)).isEqualTo(drawn);
  }

  @Test
  void anyCharacterCanBeDrawn() {
    assertThat(
            IntStream.range(0, 0x20000)
                .map(c -> Font.SMALL.width(Character.toString(c)))
                .max()
                .orElseThrow())
        .isPositive();
  }

  @Test
  void labelsThatWouldLookAlikeAreToldApart() {
    List<String> labels =
        List.of(
            "Café",
            "Cafe",
            "The long road to the harbour, part 1",
            "The long road to the harbour, part 2",
            "The long road to the harbour, part 2 (live)",
            "The long road to the harbour",
            "Waltz");
    List<String> shown =
        IntStream.range(0, labels.size())
            .mapToObj(i -> Labels.toldApart(labels, i, Font.SMALL, 118))
            .toList();
    assertThat(shown)
        .doesNotHaveDuplicates()
        .allMatch(label -> Font.SMALL.width(label) <= 118)
        .contains("Cafe (1)", "Cafe (2)", "Waltz");
    assertThat(shown.get(2)).startsWith("The long").endsWith("…1");
  }
}
