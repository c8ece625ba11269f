package org.strumcheck.pedal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.strumcheck.pedal.testing.Parsing.endsInResultOrRefusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.StatisticsReport;
import org.sqlite.SQLiteConnection;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.Stretch;

/** Sound databases with odd values. {@code BackupTest} has those whose bytes are damaged. */
class MangledBackupsTest {
  private static final List<String> COLUMNS =
      List.of(
          "setting.key",
          "setting.value",
          "library.kind",
          "library.name",
          "library.text",
          "taught_take.tuning",
          "taught_take.capo",
          "taught_take.shape",
          "taught_take.imprint",
          "history_period.id",
          "history_period.day",
          "history_zone.id",
          "history_tally.period",
          "history_tally.chord",
          "history_tally.detail",
          "history_tally.count",
          "history_tally.sum",
          "history_tally.squares",
          "history_tally.most");
  private static final List<String> VALUES =
      List.of(
          "''",
          "'x'",
          "char(0)",
          "x''",
          "x'01'",
          "zeroblob(4097)",
          "hex(zeroblob(9000))",
          "0",
          "-1",
          "2147483647",
          "-2147483648",
          "9223372036854775807",
          "1e300",
          "-9e999");

  private static byte[] backupWithOddValues(Random random) throws IOException, SQLException {
    byte[] image = Files.readAllBytes(Path.of("src/test/released", Database.FILE_NAME));
    // These two bytes say that it uses a log, which a database in memory cannot.
    image[18] = 1;
    image[19] = 1;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("Strumcheck backup 1\n".getBytes(US_ASCII));
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
        OutputStream packed = new GZIPOutputStream(file)) {
      SQLiteConnection sqlite = connection.unwrap(SQLiteConnection.class);
      sqlite.deserialize("main", image);
      for (int left = 1 + random.nextInt(3); left > 0; ) {
        String column = COLUMNS.get(random.nextInt(COLUMNS.size())).replace(".", " SET ");
        left -= fits(connection, column, VALUES.get(random.nextInt(VALUES.size()))) ? 1 : 0;
      }
      packed.write(sqlite.serialize("main"));
    }
    return file.toByteArray();
  }

  private static boolean fits(Connection connection, String column, String value) {
    try (Statement sql = connection.createStatement()) {
      return sql.executeUpdate("UPDATE OR REPLACE " + column + " = " + value) > 0;
    } catch (SQLException wrongType) {
      return false;
    }
  }

  @Property(seed = "19", tries = 100, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void whatIsRestoredCanBeLoadedAndCharted(@ForAll long seed) throws IOException, SQLException {
    byte[] backup = backupWithOddValues(new Random(seed));
    endsInResultOrRefusal(
        IllegalArgumentException.class,
        128,
        () -> {
          try (Database database = Database.inMemory(new Problems());
              HistoryStore history = new HistoryStore(database, new Problems())) {
            database.restore(backup);
            assertThatCode(
                    () -> {
                      Core.tryLoading(database);
                      for (Stretch.Range range : Stretch.Range.values()) {
                        history.progress(range);
                      }
                    })
                .doesNotThrowAnyException();
            assertThat(database.fault()).isEmpty();
          }
        });
  }
}
