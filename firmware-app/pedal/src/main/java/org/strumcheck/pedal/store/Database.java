package org.strumcheck.pedal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;

/**
 * The pedal's SQLite file. One that cannot be opened is left as it is, and every transaction then
 * fails with the reason. Calls wait for the disk, so the audio and drill threads make none.
 */
public final class Database implements AutoCloseable {
  public static final String FILE_NAME = "strumcheck.db";

  private final Path file;
  private @Nullable Connection connection;
  private String whyClosed = "it has been closed";

  /** The statements of one transaction. */
  public interface Work<T> {
    T in(Connection connection) throws SQLException;
  }

  public Database(Path folder) {
    this(folder, Migrations.ALL);
  }

  Database(Path folder, List<String> migrations) {
    file = folder.toAbsolutePath().resolve(FILE_NAME);
    try {
      Files.createDirectories(folder);
      connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
      prepare(connection, migrations);
    } catch (IOException | SQLException | LinkageError e) {
      close();
      whyClosed = e instanceof IOException ? "its folder cannot be created" : Problems.causeOf(e);
    }
  }

  private static void prepare(Connection connection, List<String> migrations) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      int version;
      try (ResultSet row = sql.executeQuery("PRAGMA user_version")) {
        version = row.getInt(1);
      }
      if (version > migrations.size()) {
        throw new SQLException("it was written by a newer Strumcheck");
      }
      // One append and one sync a commit: kind to an SD card, and safe from a power cut.
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("PRAGMA synchronous = FULL");
      for (int step = version; step < migrations.size(); step++) {
        String script = migrations.get(step) + "; PRAGMA user_version = " + (step + 1);
        atomically(connection, unused -> sql.executeUpdate(script));
      }
    }
  }

  /** When this returns, the work is on the disk. When it throws, none of it is. */
  public synchronized <T> T transaction(Work<T> work) {
    if (connection == null) {
      throw new StoreException(file + " cannot be used: " + whyClosed, null);
    }
    try {
      return atomically(connection, work);
    } catch (SQLException e) {
      throw new StoreException(file + " cannot be used: " + e.getMessage(), e);
    }
  }

  /** Says BEGIN itself: the driver's own transactions lose track when a full disk ends one. */
  private static <T> T atomically(Connection connection, Work<T> work) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      sql.executeUpdate("BEGIN");
      try {
        T result = work.in(connection);
        sql.executeUpdate("COMMIT");
        return result;
      } catch (SQLException | RuntimeException e) {
        try {
          sql.executeUpdate("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
          e.addSuppressed(alreadyRolledBack);
        }
        throw e;
      }
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      whyClosed = Problems.causeOf(e);
    }
    connection = null;
  }
}
