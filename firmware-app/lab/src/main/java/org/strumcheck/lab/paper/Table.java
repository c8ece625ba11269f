package org.strumcheck.lab.paper;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A Markdown table of percentages. Rows and columns stand in the order of their first use. */
final class Table {
  private final String title;
  private final String corner;
  private final Set<String> columns = new LinkedHashSet<>();
  private final Map<String, Map<String, DoubleSummaryStatistics>> rows = new LinkedHashMap<>();

  Table(String title, String corner) {
    this.title = title;
    this.corner = corner;
  }

  void count(String row, String column, boolean hit) {
    add(row, column, hit ? 1 : 0);
  }

  /** A cell shows the mean of its fractions. */
  void add(String row, String column, double fraction) {
    columns.add(column);
    rows.computeIfAbsent(row, unused -> new HashMap<>())
        .computeIfAbsent(column, unused -> new DoubleSummaryStatistics())
        .accept(100 * fraction);
  }

  List<String> columns() {
    return List.copyOf(columns);
  }

  double percent(String row, String column) {
    DoubleSummaryStatistics cell = rows.getOrDefault(row, Map.of()).get(column);
    return cell == null ? Double.NaN : cell.getAverage();
  }

  /** The last column, n, is the most examples that any cell of the row has. */
  String markdown() {
    StringBuilder text = new StringBuilder("### " + title + "\n\n");
    text.append("| " + corner + " | " + String.join(" | ", columns) + " | n |\n");
    text.append("|---|").append("--:|".repeat(columns.size() + 1)).append('\n');
    rows.forEach(
        (row, cells) -> {
          text.append("| ").append(row);
          for (String column : columns) {
            double percent = percent(row, column);
            text.append(
                Double.isNaN(percent) ? " |" : String.format(Locale.ROOT, " | %.1f", percent));
          }
          long most =
              cells.values().stream().mapToLong(DoubleSummaryStatistics::getCount).max().orElse(0);
          text.append(" | ").append(most).append(" |\n");
        });
    return text.toString();
  }
}
