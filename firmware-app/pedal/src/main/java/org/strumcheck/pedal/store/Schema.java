package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;

/** What can be done to any database without knowing its tables. */
final class Schema {
  /** A table whose name begins so is left out of backups, and left alone by a restore. */
  static final String SECRET = "secret_";

  private Schema() {}

  static int version(Connection connection) throws SQLException {
    return Sql.number(connection, "PRAGMA user_version");
  }

  /** Takes all the steps or none, so that a failure leaves what the version before can read. */
  static void migrate(Connection connection, List<String> migrations) throws SQLException {
    int version = version(connection);
    if (version >= migrations.size()) {
      return;
    }
    try (Statement sql = connection.createStatement()) {
      Sql.atomically(
          connection,
          unused -> {
            for (String step : migrations.subList(Math.max(version, 0), migrations.size())) {
              sql.executeUpdate(step);
            }
            return sql.executeUpdate("PRAGMA user_version = " + migrations.size());
          });
    }
  }

  /** The statements that made every table, index, view and trigger. */
  static List<String> definition(Connection connection) throws SQLException {
    return Sql.list(
        connection,
        "SELECT coalesce(sql, name) FROM sqlite_schema ORDER BY name",
        row -> row.getString(1));
  }

  static boolean isIntact(Connection connection) throws SQLException {
    return Sql.list(connection, "PRAGMA integrity_check(1)", row -> row.getString(1))
        .equals(List.of("ok"));
  }

  static List<String> backedUpTables(Connection connection) throws SQLException {
    String query = "SELECT name FROM sqlite_schema WHERE type = 'table'";
    return Sql.list(connection, query, row -> row.getString(1)).stream()
        .filter(table -> !table.startsWith(SECRET) && !table.startsWith("sqlite_"))
        .toList();
  }

  /** Replaces the rows of every table that is not secret. Both must be of one version. */
  static int copy(Connection from, Connection to) throws SQLException {
    int rows = 0;
    for (String table : backedUpTables(to)) {
      rows += copy('"' + table + '"', from, to);
    }
    return rows;
  }

  private static int copy(String table, Connection from, Connection to) throws SQLException {
    Sql.update(to, "DELETE FROM " + table);
    int copied = 0;
    // Without an index, rows come in the order in which they were added.
    try (Statement sql = from.createStatement();
        ResultSet rows = sql.executeQuery("SELECT * FROM " + table + " NOT INDEXED")) {
      int columns = rows.getMetaData().getColumnCount();
      String marks = String.join(",", Collections.nCopies(columns, "?"));
      try (PreparedStatement put =
          to.prepareStatement("INSERT INTO " + table + " VALUES (" + marks + ")")) {
        while (rows.next()) {
          for (int column = 1; column <= columns; column++) {
            put.setObject(column, rows.getObject(column));
          }
          copied += put.executeUpdate();
        }
      }
    }
    return copied;
  }
}
