package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.Takes;

/** What is too much to load never replaces the player's data, and never stops a start. */
class LimitsTest {
  private static final String SONGS =
      "library (kind, name, text) SELECT 'progression', 'Song ' || i, 'C G'";

  @TempDir Path folder;
  private final Problems problems = new Problems();

  /** Stands for stores that run out of memory on one particular row. */
  private static void chokeOnPoison(Database database) {
    if (keys(database).contains("poison")) {
      throw new OutOfMemoryError("Java heap space");
    }
  }

  /** Inserts what follows INTO, for each i from 1 to {@code rows}. */
  private static void fill(Database database, int rows, String into) {
    String count = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ?) ";
    database.transaction(c -> Sql.update(c, count + "INSERT INTO " + into + " FROM n", rows));
  }

  private static byte[] backupWith(int rows, String into) {
    try (Database other = Database.inMemory(new Problems())) {
      fill(other, rows, into);
      return other.backup();
    }
  }

  private static List<String> keys(Database database) {
    return database.transaction(c -> Sql.list(c, "SELECT key FROM setting", r -> r.getString(1)));
  }

  private void assertRefused(byte[] backup, String cause) {
    try (Database database = new Database(folder, problems, LimitsTest::chokeOnPoison)) {
      fill(database, 1, "setting SELECT 'mine', ''");
      assertThatThrownBy(() -> database.restore(backup))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContainingAll(cause, "Nothing has changed");
      assertThat(keys(database)).containsExactly("mine");
    }
  }

  @Test
  void everyTableAndEveryColumnOfAnyLengthHasALimit() {
    String needed =
        """
        SELECT name || '.*' FROM sqlite_schema WHERE type = 'table' UNION ALL
        SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND c.type NOT IN ('INTEGER', 'INT', 'REAL')\
        """;
    try (Database database = Database.inMemory(problems)) {
      List<String> all = database.transaction(c -> Sql.list(c, needed, row -> row.getString(1)));
      assertThat(all).contains("library.*", "library.text");
      assertThat(Limits.ALL)
          .as("the stores' LIMITS, as listed in Limits")
          .extracting(limit -> limit.table() + "." + limit.bounds())
          .containsAll(all);
      for (Limit limit : Limits.ALL) {
        assertThat(database.<Boolean>transaction(limit::appliesTo)).as("%s", limit).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "150001; history_tally SELECT i, 'TIMING', '', '', 1, 0, 0, 0; 150,000 rows of history",
        "3001; history_tally SELECT 1, 'STROKE', i, '', 1, 0, 0, 0; 3,000 different chords",
        "1; history_tally SELECT 1, 'TIMING', '', '', 1, 9e999, 0, 0; as a sum",
        "451; history_period SELECT i, i; 450 periods",
        "201; " + SONGS + "; 200 library entries of one kind",
        "1; library (kind, name, text) SELECT 'shape', 'a', hex(zeroblob(4001)); 8,000 letters",
        "1; library (kind, name, text) SELECT 'shape', char(0) || hex(zeroblob(200)), ''; 60 letters",
        "1; library SELECT 'progression', i, 'C', hex(zeroblob(20001)); 40,000 letters in a song",
        "51; library SELECT 'progression', i, 'C', hex(zeroblob(20000)); 2,000,000 letters",
        "601; taught_take SELECT '', 0, '', x'01'; 600 taught takes",
        "3; setting SELECT i, hex(zeroblob(200000)); 1,000,000 letters of settings",
        "3; adaptation SELECT i, 1, 1, '', 1, 1, 1; 2 adaptations"
      })
  void aBackupBeyondALimitIsRefused(int rows, String into, String cause) {
    assertRefused(backupWith(rows, into), cause);
  }

  @Test
  void whatTheStoresThemselvesWriteIsWithinTheLimits() {
    try (Database database = Database.inMemory(problems);
        TaughtStore taught = new TaughtStore(database, problems)) {
      fill(database, LibraryStore.MOST_ENTRIES - 1, SONGS);
      new LibraryStore(database)
          .put(
              LibraryStore.Kind.PROGRESSION,
              "♭".repeat(LibraryStore.LONGEST_NAME),
              "♭".repeat(LibraryStore.LONGEST_TEXT),
              null);
      for (int take = 0; take <= TaughtStore.MOST_TAKES; take++) {
        taught.add(Takes.of("x32010"));
      }
      taught.audio().add(Takes.audio("x32010"));
      taught.adaptation().learn(Takes.HAND, Takes.NO_GUITAR);
      taught.save();
      new PairedStore(database, problems).add("Phone");
      assertThat(database.<Optional<Limit>>transaction(c -> Limits.exceeded(c, 1))).isEmpty();
    }
  }

  @Test
  void aFullHistoryForgetsItsOldestSoThatItsBackupStillRestores() {
    try (HistoryRig rig = new HistoryRig(folder, Instant.parse("2026-03-01T12:00:00Z"))) {
      fill(rig.database, 2, "history_period SELECT i, 20000 + i");
      fill(
          rig.database,
          HistoryLimits.MOST_SUBJECTS,
          "history_tally SELECT iif(i <= 300, 1, 2), 'SONG', i, '', 1, 50, 2500, 50");
      rig.history.record(new Practice.Minute("C", "G", 20));
      rig.database.restore(rig.database.backup());
      assertThat(rig.history.best("C", "G").changes()).isEqualTo(20);
      assertThat(rig.history.bestRound("300", "")).isNull();
      assertThat(rig.history.bestRound("301", "")).isEqualTo(50);
    }
  }

  @Test
  void aBackupThatDoesNotLoadIsNeverCommitted() {
    assertRefused(backupWith(1, "setting SELECT 'poison', ''"), "cannot be loaded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {"1; setting SELECT 'poison', ''", "401; " + SONGS})
  void aDatabaseThatCannotBeLoadedIsSetAside(int rows, String into) {
    try (Database database = new Database(folder)) {
      fill(database, rows, into);
    }
    try (Database database = new Database(folder, problems, LimitsTest::chokeOnPoison)) {
      assertThat(keys(database)).isEmpty();
      assertThat(problems.current().get("database")).contains("could not be loaded");
      assertThat(folder.resolve(Database.FILE_NAME + ".damaged-1")).isNotEmptyFile();
    }
  }

  @Test
  void dataIsNotBlamedForStoresThatLoadNothingAtAll() {
    try (Database database = new Database(folder)) {
      fill(database, 1, "setting SELECT 'mine', ''");
    }
    Consumer<Database> broken =
        database -> {
          throw new IllegalStateException();
        };
    try (Database database = new Database(folder, problems, broken)) {
      assertThat(keys(database)).containsExactly("mine");
    }
  }

  @Test
  void anErrorRollsItsTransactionBack() {
    try (Database database = new Database(folder)) {
      assertThatThrownBy(
              () ->
                  database.transaction(
                      c -> {
                        Sql.update(c, "INSERT INTO setting VALUES ('half', '')");
                        throw new OutOfMemoryError();
                      }))
          .isInstanceOf(OutOfMemoryError.class);
      assertThat(keys(database)).isEmpty();
    }
  }
}
