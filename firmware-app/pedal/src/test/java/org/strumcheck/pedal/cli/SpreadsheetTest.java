package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.strumcheck.pedal.testing.Jumble;

class SpreadsheetTest {
  @Property(seed = "1", tries = 300)
  void anyQuotedCellReadsBack(@ForAll("text") String middle, @ForAll @IntRange(max = 2) int kind)
      throws IOException {
    String name = "a" + middle + ".wav";
    String table = "Monday\nFile|target\n\n\"%s\"|Am\n".replace('|', "\t,;".charAt(kind));

    Spreadsheet sheet = Spreadsheet.parse(table.formatted(name.replace("\"", "\"\"")), "file");

    assertThat(sheet.rows())
        .extracting(Spreadsheet.Row::cells)
        .containsExactly(List.of(name, "Am"));
  }

  @Property(seed = "1", tries = 1000)
  void anyTextIsATableOrIsRefusedPlainly(@ForAll("text") String text) {
    try {
      assertThat(Spreadsheet.parse(text, "file").columns()).contains("file");
    } catch (IOException refusal) {
      assertThat(refusal).hasMessageFindingMatch("header row|never closed");
    }
  }

  @Provide
  Arbitrary<String> text() {
    return Jumble.of("file", "file\n", "\n", "\t", ",", ";", "\"", " ", "# ", "é", "\u00A0");
  }
}
