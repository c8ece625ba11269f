package org.strumcheck.pedal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import org.strumcheck.pedal.base.TooLargeException;

/**
 * The backup file: a line that names the format, then a gzipped SQLite database. SQLite keeps no
 * checksums, so it is gzip's that finds a changed byte.
 */
public final class Backup {
  /** Packed or unpacked. Several times a well-used pedal, and within a Pi Zero's memory. */
  public static final int MOST_BYTES = 24 << 20;

  private static final int FORMAT = 1;
  private static final String NAME = "Strumcheck backup ";
  private static final Pattern FIRST_LINE = Pattern.compile(NAME + "([1-9]\\d{0,5})\n");
  private static final String UNCHANGED = " Nothing has changed.";
  private static final int LONGEST_FIRST_LINE = 32;

  private final List<String> migrations;

  Backup(List<String> migrations) {
    this.migrations = migrations;
  }

  /** Copies rows into a new database, so that no secret or deleted row lingers in its pages. */
  byte[] of(Connection live) throws SQLException {
    try (Connection copy = inMemory(migrations)) {
      Sql.atomically(copy, unused -> Schema.copy(live, copy));
      return pack(copy.unwrap(SQLiteConnection.class).serialize("main"));
    }
  }

  /** The backup's database, checked and brought up to date, in memory. */
  Connection open(byte[] file) throws SQLException {
    byte[] image = unpack(file);
    Connection backup = inMemory(List.of());
    try {
      backup.unwrap(SQLiteConnection.class).deserialize("main", image);
      check(backup);
      Schema.migrate(backup, migrations);
      Optional<Limit> exceeded = Limits.exceeded(backup, 1);
      if (exceeded.isPresent()) {
        throw refusal(
            "This backup holds " + exceeded.get().excess() + ", which no pedal keeps.", null);
      }
      return backup;
    } catch (SQLException | RuntimeException | Error e) {
      backup.close();
      throw e;
    }
  }

  private void check(Connection backup) throws SQLException {
    int version = Schema.version(backup);
    if (version > migrations.size()) {
      throw newer();
    }
    try (Connection expected = inMemory(migrations.subList(0, Math.max(version, 0)))) {
      if (version < 1 || !Schema.definition(backup).equals(Schema.definition(expected))) {
        throw refusal("This backup's tables are not Strumcheck's.", null);
      }
    }
    if (!Schema.isIntact(backup)) {
      throw damaged(null);
    }
  }

  private static Connection inMemory(List<String> steps) throws SQLException {
    Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
    Schema.migrate(connection, steps);
    return connection;
  }

  static byte[] pack(byte[] image) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes((NAME + FORMAT + "\n").getBytes(US_ASCII));
    try (OutputStream packed = new GZIPOutputStream(file)) {
      packed.write(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  static byte[] unpack(byte[] file) {
    refuseIfTooLarge(file.length);
    Matcher line =
        FIRST_LINE.matcher(
            new String(file, 0, Math.min(file.length, LONGEST_FIRST_LINE), US_ASCII));
    if (!line.lookingAt()) {
      throw refusal(
          file.length == 0 ? "This file is empty." : "This file is not a Strumcheck backup.", null);
    }
    if (Integer.parseInt(line.group(1)) > FORMAT) {
      throw newer();
    }
    try (InputStream packed =
        new GZIPInputStream(new ByteArrayInputStream(file, line.end(), file.length - line.end()))) {
      byte[] image = packed.readNBytes(MOST_BYTES + 1);
      refuseIfTooLarge(image.length);
      if (image.length == 0) {
        throw damaged(null);
      }
      return image;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private static void refuseIfTooLarge(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new TooLargeException(
          "This file holds more than a backup's " + (MOST_BYTES >> 20) + " MB." + UNCHANGED);
    }
  }

  static IllegalArgumentException damaged(@Nullable Exception cause) {
    return refusal("This backup is damaged or cut short.", cause);
  }

  static IllegalArgumentException unloadable(String cause) {
    return refusal("This backup cannot be loaded: " + cause + ".", null);
  }

  private static IllegalArgumentException newer() {
    return refusal("This backup is from a newer Strumcheck. Update the pedal first.", null);
  }

  private static IllegalArgumentException refusal(String reason, @Nullable Exception cause) {
    return new IllegalArgumentException(reason + UNCHANGED, cause);
  }
}
