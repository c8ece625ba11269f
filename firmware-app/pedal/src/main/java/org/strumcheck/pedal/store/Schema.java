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

  static void migrate(Connection connection, List<String> migrations) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      for (int step = version(connection); step < migrations.size(); step++) {
        String script = migrations.get(step) + "; PRAGMA user_version = " + (step + 1);
        Sql.atomically(connection, unused -> sql.executeUpdate(script));
      }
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

  /** Replaces the rows of every table that is not secret. Both must be of one version. */
  static int copy(Connection from, Connection to) throws SQLException {
    int rows = 0;
    for (String table :
        Sql.list(to, "SELECT name FROM sqlite_schema WHERE type = 'table'", r -> r.getString(1))) {
      if (!table.startsWith(SECRET) && !table.startsWith("sqlite_")) {
        rows += copy('"' + table + '"', from, to);
      }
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
