package org.strumcheck.pedal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** A copy of the whole database, secrets included, for going back after an update. */
public final class Snapshot {
  private Snapshot() {}

  /**
   * Writes one file that needs no log beside it, and returns its schema's version. The database may
   * be of any version, and is not migrated. The copy gets its name only once it has been checked.
   */
  public static int take(Path database, Path copy) throws IOException {
    Path part = copy.resolveSibling(copy.getFileName() + ".part");
    Files.deleteIfExists(part);
    try (Connection from = open(database)) {
      Sql.update(from, "VACUUM INTO ?", part.toAbsolutePath().toString());
      try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      int version = Schema.version(from);
      try (Connection to = open(part)) {
        if (!Schema.isIntact(to) || Schema.version(to) != version) {
          throw new SQLException("its copy is damaged");
        }
      }
      Files.move(part, copy, StandardCopyOption.ATOMIC_MOVE);
      return version;
    } catch (SQLException e) {
      throw new IOException(database + " cannot be copied: " + DatabaseFile.explain(e), e);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static Connection open(Path file) throws IOException, SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file.toRealPath().toUri());
  }
}
