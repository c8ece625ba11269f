package org.strumcheck.pedal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.pedal.store.Aggregate;
import org.strumcheck.pedal.store.Measure;
import org.strumcheck.pedal.store.Stretch;

class HistoryCsvTest {
  private static List<String> rowFor(String text) throws IOException {
    Map<Measure, Aggregate> totals =
        Map.of(new Measure(Measure.Kind.CHANGE, text, text), new Aggregate(2, -20, 1000, 10));
    String csv = HistoryCsv.HEADER + HistoryCsv.rows(new Stretch(LocalDate.of(2026, 3, 2), totals));
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180)) {
      return parser.getRecords().get(1).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"F#m", "C+", "B♭, \"open\"\nshape"})
  void textAndNegativeNumbersComeBackAsTheyWere(String text) throws IOException {
    assertThat(rowFor(text))
        .containsExactly("2026-03-02", "change", text, text, "2", "-20", "-10", "20", "10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", " =1"})
  void textThatLooksLikeAFormulaIsMarkedAsText(String text) throws IOException {
    assertThat(rowFor(text).subList(2, 4)).containsOnly("'" + text);
  }

  @Test
  void aSpreadsheetThatSplitsAtSemicolonsFindsNoFormulaEither() throws IOException {
    assertThat(rowFor("C;=1+1").get(2)).isEqualTo("C;'=1+1");
  }
}
