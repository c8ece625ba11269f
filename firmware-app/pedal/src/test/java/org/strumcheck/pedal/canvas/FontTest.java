package org.strumcheck.pedal.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FontTest {
  @Test
  void theFontDrawsEveryPrintableAsciiCharacterDifferently() {
    assertThat(IntStream.rangeClosed(' ', '~').mapToObj(Font.SMALL::glyph))
        .doesNotHaveDuplicates()
        .allSatisfy(
            glyph -> assertThat(glyph.rows()).allMatch(row -> row.length() == glyph.width()));
    assertThat(Font.SMALL.glyph('é')).isEqualTo(Font.SMALL.glyph('e'));
  }
}
