package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The history's SQL. A period is one run's practice on one day, or later a week's. Periods are
 * ordered and rolled up by their number, so that no clock can shuffle or expire them.
 */
final class HistoryTables {
  /** The page shows 30 days one by one, and the pedal may be switched on several times a day. */
  static final int KEPT_APART = 120;

  /** Over six years of weeks. Beyond this the two oldest periods are joined. */
  static final int MOST_PERIODS = 450;

  /** Of an old period's changes and faults, which multiply with its chords, the commonest stay. */
  static final int MOST_DETAILS = 100;

  private static final String ADD =
      """
       ON CONFLICT DO UPDATE SET count = count + excluded.count, sum = sum + excluded.sum,
        squares = squares + excluded.squares, most = max(most, excluded.most)\
      """;
  private static final String TOTALS =
      "SELECT kind, chord, detail, sum(count), sum(sum), sum(squares), max(most)"
          + " FROM history_tally WHERE %s GROUP BY kind, chord, detail";

  record Period(long id, LocalDate date) {}

  private final Connection connection;

  HistoryTables(Connection connection) {
    this.connection = connection;
  }

  /** Oldest first. */
  List<Period> periods() throws SQLException {
    return Sql.list(
        connection,
        "SELECT id, day FROM history_period ORDER BY id",
        row -> new Period(row.getLong(1), LocalDate.ofEpochDay(row.getInt(2))));
  }

  /** Adds to the latest period, or to a new one if asked or the date differs. Returns which. */
  long add(LocalDate today, boolean afresh, Map<Measure, Aggregate> tallies) throws SQLException {
    List<Period> periods = periods();
    Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
    long id = last == null ? 0 : last.id();
    if (afresh || last == null || !last.date().equals(today)) {
      rollUp(periods);
      HistoryLimits.makeRoom(connection);
      id++;
      Sql.update(connection, "INSERT INTO history_period VALUES (?, ?)", id, today.toEpochDay());
    }
    try (PreparedStatement put =
        connection.prepareStatement("INSERT INTO history_tally VALUES (?,?,?,?,?,?,?,?)" + ADD)) {
      for (Map.Entry<Measure, Aggregate> entry : tallies.entrySet()) {
        Measure of = entry.getKey();
        Aggregate is = entry.getValue();
        Object[] row = {
          id, of.kind(), of.chord(), of.detail(), is.count(), is.sum(), is.squares(), is.most()
        };
        Sql.bound(put, row).executeUpdate();
      }
    }
    return id;
  }

  int redate(long id, LocalDate date) throws SQLException {
    return Sql.update(
        connection,
        "UPDATE history_period SET day = ?1 WHERE id = ?2 AND day <> ?1",
        date.toEpochDay(),
        id);
  }

  /** Each new period ages one other, which joins the one before it if they share a week. */
  private void rollUp(List<Period> periods) throws SQLException {
    int aged = periods.size() - KEPT_APART;
    if (aged < 1) {
      return;
    }
    if (weekOf(periods.get(aged).date()).equals(weekOf(periods.get(aged - 1).date()))) {
      join(periods.get(aged), periods.get(aged - 1));
    } else if (periods.size() >= MOST_PERIODS) {
      join(periods.get(1), periods.get(0));
    }
  }

  static LocalDate weekOf(LocalDate date) {
    return date.with(DayOfWeek.MONDAY);
  }

  private void join(Period later, Period into) throws SQLException {
    Sql.update(
        connection,
        "INSERT INTO history_tally SELECT ?, kind, chord, detail, count, sum, squares, most"
            + " FROM history_tally WHERE period = ?"
            + ADD,
        into.id(),
        later.id());
    Sql.update(connection, "DELETE FROM history_tally WHERE period = ?", later.id());
    Sql.update(connection, "DELETE FROM history_period WHERE id = ?", later.id());
    Sql.update(
        connection,
        """
        DELETE FROM history_tally WHERE period = ?1 AND (kind, chord, detail) IN (
          SELECT kind, chord, detail FROM history_tally
          WHERE period = ?1 AND detail <> '' AND kind NOT IN ('MINUTE', 'OLD_MINUTE', 'SONG')
          ORDER BY count DESC LIMIT -1 OFFSET ?2)\
        """,
        into.id(),
        MOST_DETAILS);
  }

  /** The totals of the periods from one number to another. */
  Map<Measure, Aggregate> totals(long first, long last) throws SQLException {
    return totalsWhere("period BETWEEN ? AND ?", first, last);
  }

  /** The totals of the last few days on which there was practice. */
  Map<Measure, Aggregate> latest(int days) throws SQLException {
    return totalsWhere(
        "period >= (SELECT min(first) FROM (SELECT min(id) AS first FROM history_period"
            + " GROUP BY day ORDER BY max(id) DESC LIMIT ?))",
        days);
  }

  /** The totals of whatever has a personal best. */
  Map<Measure, Aggregate> bests() throws SQLException {
    return totalsWhere(
        "kind IN (?, ?, ?)", Measure.Kind.MINUTE, Measure.Kind.OLD_MINUTE, Measure.Kind.SONG);
  }

  private Map<Measure, Aggregate> totalsWhere(String condition, Object... values)
      throws SQLException {
    Map<Measure, Aggregate> totals = new HashMap<>();
    Sql.list(connection, TOTALS.formatted(condition), HistoryTables::total, values)
        .forEach(total -> totals.put(total.getKey(), total.getValue()));
    return totals;
  }

  private static Map.Entry<Measure, Aggregate> total(ResultSet row) throws SQLException {
    return Map.entry(
        new Measure(Measure.Kind.valueOf(row.getString(1)), row.getString(2), row.getString(3)),
        new Aggregate(row.getLong(4), row.getDouble(5), row.getDouble(6), row.getDouble(7)));
  }

  /** Oldest first, leaving out those without practice. */
  <T> List<T> stretches(Stretch.Range range, LocalDate today, Function<Stretch, T> kept)
      throws SQLException {
    List<Period> periods = periods();
    List<LocalDate> dates = Calendar.inOrder(periods.stream().map(Period::date).toList(), today);
    List<T> stretches = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < dates.size(); last++) {
      LocalDate start = range.startOf(dates.get(last));
      if (last + 1 == dates.size() || !range.startOf(dates.get(last + 1)).equals(start)) {
        if (range.reaches(start, today)) {
          stretches.add(
              kept.apply(
                  new Stretch(start, totals(periods.get(first).id(), periods.get(last).id()))));
        }
        first = last + 1;
      }
    }
    return stretches;
  }
}
