package org.strumcheck.pedal.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.store.Aggregate;
import org.strumcheck.pedal.store.Measure;
import org.strumcheck.pedal.store.Stretch;

/** The history for a spreadsheet, with the columns that docs/storage.md gives. */
final class HistoryCsv {
  static final String HEADER = "date,measure,chord,detail,count,sum,mean,spread,most\r\n";

  /** Where a spreadsheet would start a formula, also one that splits at semicolons or tabs. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])");

  private static final Comparator<Measure> ORDER =
      Comparator.comparing(Measure::kind)
          .thenComparing(Measure::chord)
          .thenComparing(Measure::detail);

  private HistoryCsv() {}

  static String rows(Stretch stretch) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (Map.Entry<Measure, Aggregate> total :
          stretch.totals().entrySet().stream().sorted(Map.Entry.comparingByKey(ORDER)).toList()) {
        Measure measure = total.getKey();
        Aggregate tally = total.getValue();
        csv.printRecord(
            stretch.start(),
            Words.of(measure.kind()),
            asText(measure.chord()),
            asText(measure.detail()),
            tally.count(),
            number(tally.sum()),
            number(tally.mean()),
            number(tally.spread()),
            number(tally.most()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String asText(String cell) {
    return FORMULA.matcher(cell).replaceAll("$1'");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3).stripTrailingZeros().toPlainString();
  }
}
