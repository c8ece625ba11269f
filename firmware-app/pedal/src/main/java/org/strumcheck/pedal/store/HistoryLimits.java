package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** How much history there may be. Several times what years of daily practice leave. */
final class HistoryLimits {
  static final int MOST_TALLIES = 150_000;

  /** Different changes and faults. The weak spots are chosen from all of a week's, in memory. */
  static final int MOST_DETAILS = 20_000;

  /** Different chords, pairs and songs. Each is a line in a chart, or has a personal best. */
  static final int MOST_SUBJECTS = 3000;

  private static final String TALLY = "history_tally";
  private static final String DETAILS = "kind IN ('CHANGE', 'MUTED', 'EXTRA', 'WRONG_FRET')";
  private static final String SUBJECTS = "NOT " + DETAILS;
  private static final String MEASURES =
      "SELECT kind, chord, detail FROM history_tally WHERE %s GROUP BY kind, chord, detail";
  private static final String HOW_MANY =
      "SELECT count(*) FROM (SELECT DISTINCT kind, chord, detail FROM history_tally WHERE %s)";
  private static final int LONGEST_NAME = 100;

  /** Small enough that no sum of them overflows. */
  private static final long LARGEST_NUMBER = 10_000_000_000_000L;

  static final List<Limit> ALL =
      List.of(
          Limit.rows("history_period", HistoryTables.MOST_PERIODS, "periods of practice"),
          Limit.size("history_period", "id", LARGEST_NUMBER, "as a period's number"),
          Limit.rows("history_zone", 1, "time zone"),
          Limit.length("history_zone", "id", LONGEST_NAME, "letters in a time zone"),
          Limit.rows(TALLY, MOST_TALLIES, "rows of history"),
          Limit.length(TALLY, "kind", LONGEST_NAME, "letters in a measure's name"),
          Limit.length(TALLY, "chord", LONGEST_NAME, "letters in a chord's name"),
          Limit.length(TALLY, "detail", LONGEST_NAME, "letters in a chord's name"),
          Limit.size(TALLY, "count", LARGEST_NUMBER, "as a count"),
          Limit.size(TALLY, "sum", LARGEST_NUMBER, "as a sum"),
          Limit.size(TALLY, "squares", Long.MAX_VALUE, "as a sum of squares"),
          Limit.size(TALLY, "most", Integer.MAX_VALUE, "as a best result"),
          different(DETAILS, MOST_DETAILS, "different changes and faults"),
          different(SUBJECTS, MOST_SUBJECTS, "different chords, pairs and songs"));

  private HistoryLimits() {}

  private static Limit different(String which, int most, String what) {
    return new Limit(TALLY, "", HOW_MANY.formatted(which), most, what);
  }

  /** Forgets what was practised longest ago, if the coming period might not fit otherwise. */
  static void makeRoom(Connection connection) throws SQLException {
    int tallies = Sql.number(connection, "SELECT count(*) FROM history_tally");
    if (tallies > withRoom(MOST_SUBJECTS)) {
      keepLatest(connection, DETAILS, MOST_DETAILS);
      keepLatest(connection, SUBJECTS, MOST_SUBJECTS);
    }
    if (tallies > withRoom(MOST_TALLIES)) {
      Sql.update(
          connection,
          "DELETE FROM history_tally WHERE (period, kind, chord, detail) IN ("
              + "SELECT period, kind, chord, detail FROM history_tally"
              + " ORDER BY %s, period DESC LIMIT -1 OFFSET ?)".formatted(DETAILS),
          withRoom(MOST_TALLIES));
    }
  }

  private static void keepLatest(Connection connection, String which, int most)
      throws SQLException {
    // Counting needs no sorting, as ranking does, and this runs every day.
    if (Sql.number(connection, HOW_MANY.formatted(which)) <= withRoom(most)) {
      return;
    }
    Sql.update(
        connection,
        "DELETE FROM history_tally WHERE (kind, chord, detail) IN ("
            + MEASURES.formatted(which)
            + " ORDER BY max(period) DESC LIMIT -1 OFFSET ?)",
        withRoom(most));
  }

  /** The tenth that is left is far more than one day adds. */
  private static int withRoom(int most) {
    return most - most / 10;
  }
}
