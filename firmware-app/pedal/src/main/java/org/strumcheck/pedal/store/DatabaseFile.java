package org.strumcheck.pedal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sqlite.SQLiteErrorCode;
import org.strumcheck.pedal.base.Problems;

/** Opens the SQLite file as far as its state allows. */
record DatabaseFile(Path path, List<String> migrations) {
  /**
   * A file beyond a store's limits is still opened whole. One this far beyond is not tried, because
   * running out of memory ends the daemon.
   */
  static final int TOLERATED_TIMES_OVER = 2;

  /** Tells {@code notice} what the player should know, unless all is well. */
  Connection open(TrialLoad trial, Consumer<String> notice) throws IOException, SQLException {
    try {
      return loadable(openForWriting(), trial);
    } catch (SQLException e) {
      if (isDamage(e)) {
        Path kept = setAside();
        notice.accept(
            "The pedal's data "
                + (e instanceof Unloadable ? e.getMessage() : "was damaged")
                + ", so it has started afresh. If you have a backup, restore it in Settings. The"
                + " damaged file is kept as "
                + kept);
        return openForWriting();
      }
      Connection readable = openForReading(e);
      notice.accept(
          "Nothing new can be saved in "
              + path
              + ": "
              + explain(e)
              + ". What was saved is safe. Mend that, then restart the pedal.");
      return readable;
    }
  }

  private Connection loadable(Connection connection, TrialLoad trial) throws SQLException {
    try {
      Optional<String> fault =
          Limits.exceeded(connection, TOLERATED_TIMES_OVER)
              .map(limit -> "it holds far " + limit.excess())
              .or(() -> trial.faultIn(connection));
      if (fault.isPresent() && loadsWhenEmpty(trial)) {
        throw new Unloadable(fault.get());
      }
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** If it does not, the program is at fault and not the player's data. */
  private boolean loadsWhenEmpty(TrialLoad trial) throws SQLException {
    try (Connection empty = openInMemory()) {
      return trial.faultIn(empty).isEmpty();
    }
  }

  private static final class Unloadable extends SQLException {
    private static final long serialVersionUID = 1;

    Unloadable(String cause) {
      super("could not be loaded (" + cause + ")", null, SQLiteErrorCode.SQLITE_CORRUPT.code);
    }
  }

  /** The same tables, empty, and with no file behind them. */
  Connection openInMemory() throws SQLException {
    return prepared(DriverManager.getConnection("jdbc:sqlite::memory:"));
  }

  private Connection openForWriting() throws SQLException {
    return prepared(DriverManager.getConnection("jdbc:sqlite:" + path.toUri()));
  }

  private Connection prepared(Connection connection) throws SQLException {
    try (Statement sql = connection.createStatement()) {
      if (Schema.version(connection) > migrations.size()) {
        throw new SQLException("it was written by a newer Strumcheck");
      }
      if (!Schema.isIntact(connection)) {
        throw new SQLException("it is damaged", null, SQLiteErrorCode.SQLITE_CORRUPT.code);
      }
      // One append and one sync a commit: kind to an SD card, and safe from a power cut.
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute("PRAGMA synchronous = FULL");
      Schema.migrate(connection, migrations);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Even reading needs a scratch file beside the database, unless it is said to be immutable. */
  private Connection openForReading(SQLException refusal) throws IOException, SQLException {
    Path log = beside(path, "-wal");
    if (!Files.isRegularFile(path) || (Files.exists(log) && Files.size(log) > 0)) {
      throw refusal;
    }
    Connection connection =
        DriverManager.getConnection("jdbc:sqlite:" + path.toUri() + "?mode=ro&immutable=1");
    if (Schema.version(connection) != migrations.size()) {
      connection.close();
      throw refusal;
    }
    return connection;
  }

  /** Never over an earlier one. Numbered, since the date may be wrong. */
  private Path setAside() throws IOException {
    int number = 1;
    while (Files.exists(beside(path, ".damaged-" + number))) {
      number++;
    }
    Path kept = beside(path, ".damaged-" + number);
    for (String part : List.of("-wal", "-shm", "")) {
      if (Files.exists(beside(path, part))) {
        Files.move(beside(path, part), beside(kept, part));
      }
    }
    return kept;
  }

  private static Path beside(Path file, String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }

  private static boolean isDamage(SQLException failure) {
    return codeOf(failure) == SQLiteErrorCode.SQLITE_CORRUPT
        || codeOf(failure) == SQLiteErrorCode.SQLITE_NOTADB;
  }

  /** As against the disk's faults, which say nothing of what the file holds. */
  static boolean isFaultOfContents(SQLException failure) {
    return isDamage(failure) || codeOf(failure) == SQLiteErrorCode.SQLITE_ERROR;
  }

  static String explain(SQLException failure) {
    return switch (codeOf(failure)) {
      case SQLITE_FULL -> "the disk is full";
      case SQLITE_READONLY, SQLITE_CANTOPEN -> "the disk or folder is read-only";
      case SQLITE_IOERR -> "the disk is full, read-only or failing";
      case SQLITE_CORRUPT, SQLITE_NOTADB -> "it is damaged. Restart the pedal to start afresh";
      default -> Problems.causeOf(failure);
    };
  }

  /** The low byte is the primary code. */
  private static SQLiteErrorCode codeOf(SQLException failure) {
    return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF);
  }
}
