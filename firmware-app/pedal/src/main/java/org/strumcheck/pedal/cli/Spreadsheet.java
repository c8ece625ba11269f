package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with tabs, commas or semicolons between its cells. Titles above the header, empty rows,
 * comment rows and spaces around cells are dropped.
 *
 * @param columns the header's cells, in lower case
 */
record Spreadsheet(List<String> columns, List<Row> rows) {
  record Row(long line, List<String> cells) {}

  /** A row takes hundreds of bytes of memory, however short it is. */
  private static final int MOST_LINES = 1_000_000;

  private static final String DELIMITERS = "\t;,";
  private static final Pattern PADDING = Pattern.compile("^\\h++|(?<!\\h)\\h++$");

  /** The header is the first line that has the key column. */
  static Spreadsheet parse(String text, String keyColumn) throws IOException {
    String keyCell = "(?:^|[\t;,])[ \u00A0\"]*+" + keyColumn + "[ \u00A0\"]*+(?:$|[\t;,])";
    Matcher key = Pattern.compile(keyCell, Pattern.CASE_INSENSITIVE).matcher("");
    List<String> lines = text.lines().limit(MOST_LINES + 1).toList();
    if (lines.size() > MOST_LINES) {
      throw new IOException("it is longer than the limit of a million lines");
    }
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).startsWith("# ") && key.reset(lines.get(i)).find()) {
        String table = String.join("\n", lines.subList(i, lines.size()));
        List<Row> rows = rows(table, delimiter(lines.get(i)), i);
        List<String> columns = rows.get(0).cells().stream().map(Spreadsheet::heading).toList();
        if (columns.contains(keyColumn)) {
          return new Spreadsheet(columns, rows.subList(1, rows.size()));
        }
        break;
      }
    }
    throw new IOException("it needs a header row with a column named \"" + keyColumn + '"');
  }

  /** A column's name as {@link #columns} has it. */
  static String heading(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Empty where the column is missing or the row stops short of it. */
  String cell(Row row, String column) {
    int index = columns.indexOf(heading(column));
    return index < 0 || index >= row.cells().size() ? "" : row.cells().get(index);
  }

  private static char delimiter(String header) {
    return (char) DELIMITERS.chars().filter(c -> header.indexOf(c) >= 0).findFirst().orElse('\t');
  }

  private static List<Row> rows(String table, char delimiter, int linesAbove) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrailingData(true).get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(table, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(c -> PADDING.matcher(c).replaceAll("")).toList();
        boolean comment = !rows.isEmpty() && cells.get(0).startsWith("# ");
        if (!comment && !cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(linesAbove + parser.getCurrentLineNumber(), cells));
        }
      }
    } catch (UncheckedIOException e) {
      long line = rows.isEmpty() ? linesAbove : rows.get(rows.size() - 1).line();
      throw new IOException("a quotation mark after line " + line + " is never closed", e);
    }
    return rows;
  }
}
