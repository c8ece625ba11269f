package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/**
 * A bound that a store keeps on its table, and that rows from elsewhere are held to.
 *
 * @param bounds {@link #ROWS}, a column's name, or empty if it bounds only some of the rows
 * @param query gives the amount that the table holds
 * @param what follows the number in "It holds more than 200 …"
 */
record Limit(String table, String bounds, String query, long most, String what) {
  static final String ROWS = "*";

  static Limit rows(String table, long most, String what) {
    return new Limit(table, ROWS, "SELECT count(*) FROM " + table, most, what);
  }

  static Limit rowsOfEach(String table, String column, long most, String what) {
    String query = "SELECT max(n) FROM (SELECT count(*) AS n FROM %s GROUP BY %s)";
    return new Limit(table, "", query.formatted(table, column), most, what);
  }

  /** Of a text in letters, or of a blob in bytes. */
  static Limit length(String table, String column, long most, String what) {
    String query = "SELECT max(%s) FROM %s".formatted(lengthOf(column), table);
    return new Limit(table, column, query, most, what);
  }

  /** Of a text in all the rows together. */
  static Limit totalLength(String table, String column, long most, String what) {
    String query = "SELECT total(%s) FROM %s".formatted(lengthOf(column), table);
    return new Limit(table, column, query, most, what);
  }

  /** SQLite stops counting letters at a zero byte, so the bytes are counted too. */
  private static String lengthOf(String column) {
    return "max(length(%1$s), octet_length(%1$s) / 4)".formatted(column);
  }

  /** Of a number, whichever its sign. */
  static Limit size(String table, String column, long most, String what) {
    String query = "SELECT max(abs(1.0 * %s)) FROM %s".formatted(column, table);
    return new Limit(table, column, query, most, what);
  }

  /** An earlier schema may lack the table or the column. */
  boolean appliesTo(Connection connection) throws SQLException {
    List<String> columns =
        Sql.list(
            connection, "SELECT name FROM pragma_table_info(?)", row -> row.getString(1), table);
    boolean ofRows = bounds.isEmpty() || bounds.equals(ROWS);
    return ofRows ? !columns.isEmpty() : columns.contains(bounds);
  }

  boolean isExceeded(Connection connection, int timesOver) throws SQLException {
    return Sql.list(connection, query, row -> row.getDouble(1)).get(0) > (double) most * timesOver;
  }

  String excess() {
    return String.format(Locale.ROOT, "more than %,d %s", most, what);
  }
}
