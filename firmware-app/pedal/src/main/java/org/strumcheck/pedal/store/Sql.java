package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** JDBC without its ceremony. */
final class Sql {
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Sql() {}

  static <T> List<T> list(Connection connection, String query, Reader<T> reader, Object... values)
      throws SQLException {
    List<T> found = new ArrayList<>();
    try (PreparedStatement statement = connection.prepareStatement(query);
        ResultSet rows = bound(statement, values).executeQuery()) {
      while (rows.next()) {
        found.add(reader.read(rows));
      }
    }
    return found;
  }

  static int number(Connection connection, String query) throws SQLException {
    return list(connection, query, row -> row.getInt(1)).get(0);
  }

  static int update(Connection connection, String change, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(change)) {
      return bound(statement, values).executeUpdate();
    }
  }

  static PreparedStatement bound(PreparedStatement statement, Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  /** Says BEGIN itself: the driver's own transactions lose track when a full disk ends one. */
  static <T> T atomically(Connection connection, Database.Work<T> work) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.executeUpdate("BEGIN");
      try {
        T result = work.in(connection);
        sql.executeUpdate("COMMIT");
        return result;
      } catch (SQLException | RuntimeException | Error e) {
        try {
          sql.executeUpdate("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
          e.addSuppressed(alreadyRolledBack);
        }
        throw e;
      }
    }
  }
}
