package org.strumcheck.pedal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.Takes;

class BackupTest {
  private static final Setting<Integer> CAPO = Setting.ofRange("capo", 0, 0, 12);
  private static final Setting<String> INPUT = Setting.parsed("input", "", text -> text);

  @TempDir Path folder;
  private final Problems problems = new Problems();
  private Database database;
  private SettingsStore settings;

  @BeforeEach
  void start() {
    database = new Database(folder, problems);
    settings = new SettingsStore(database, List.of(SettingGroup.of(CAPO, INPUT)), problems);
    settings.change(Map.of("capo", "5"));
  }

  @AfterEach
  void stop() {
    settings.close();
    database.close();
  }

  private Database another(List<String> migrations, String... more) {
    List<String> steps = new ArrayList<>(migrations);
    steps.addAll(List.of(more));
    return new Database(folder.resolve(UUID.randomUUID().toString()), steps);
  }

  private byte[] backupOf(List<String> migrations, String... more) {
    try (Database other = another(migrations, more)) {
      other.transaction(c -> Sql.update(c, "INSERT INTO setting VALUES ('capo', '2')"));
      return other.backup();
    }
  }

  private static List<String> column(Database from, String query) {
    return from.transaction(c -> Sql.list(c, query, row -> row.getString(1)));
  }

  private void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> database.restore(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
    assertThat(column(database, "SELECT value FROM setting")).containsExactly("5");
  }

  @Test
  void everyStoreGoesBackAtOnceAndUnsavedChangesAreInTheBackup() {
    LibraryStore library = new LibraryStore(database);
    try (TaughtStore taught = new TaughtStore(database, problems);
        HistoryStore history = new HistoryStore(database, problems)) {
      settings.remember(CAPO, 3);
      settings.assume(INPUT, "demo");
      taught.add(Takes.of("x32010"));
      history.record(new Practice.Minute("C", "G", 20));
      library.put(LibraryStore.Kind.PROGRESSION, "Żal ♭", "C G", null);
      byte[] backup = database.backup();

      settings.remember(CAPO, 7);
      taught.add(Takes.of("320003"));
      history.record(new Practice.Minute("C", "G", 40));
      library.remove(LibraryStore.Kind.PROGRESSION, "Żal ♭");
      database.restore(backup);

      assertThat(settings.current().get(CAPO)).isEqualTo(3);
      assertThat(settings.current().get(INPUT)).as("a command-line option").isEqualTo("demo");
      assertThat(taught.current()).hasSize(1);
      assertThat(history.best("C", "G").changes()).isEqualTo(20);
      assertThat(library.find(LibraryStore.Kind.PROGRESSION, "Żal ♭")).isPresent();
      assertThat(Backup.unpack(database.backup())).isEqualTo(Backup.unpack(backup));
    }
  }

  @Test
  void aLaterTableIsCoveredUnlessItIsSecret() {
    String tables = "CREATE TABLE song (title TEXT); CREATE TABLE secret_token (token TEXT)";
    try (Database from = another(Migrations.ALL, tables);
        Database to = another(Migrations.ALL, tables)) {
      from.transaction(c -> Sql.update(c, "INSERT INTO song VALUES ('Waltz')"));
      from.transaction(c -> Sql.update(c, "INSERT INTO secret_token VALUES ('open-sesame')"));
      to.transaction(c -> Sql.update(c, "INSERT INTO secret_token VALUES ('mine')"));
      byte[] backup = from.backup();
      assertThat(new String(Backup.unpack(backup), US_ASCII))
          .contains("Waltz")
          .doesNotContain("open-sesame");
      to.restore(backup);
      assertThat(column(to, "SELECT title FROM song")).containsExactly("Waltz");
      assertThat(column(to, "SELECT token FROM secret_token")).containsExactly("mine");
    }
  }

  @Test
  void aBackupOfEveryOlderVersionIsMigrated() {
    for (int version = 1; version < Migrations.ALL.size(); version++) {
      settings.change(Map.of("capo", "5"));
      database.restore(backupOf(Migrations.ALL.subList(0, version)));
      assertThat(settings.current().get(CAPO)).isEqualTo(2);
    }
  }

  @Test
  void aRefusalNamesItsCause() {
    assertRefused(new byte[0], "empty");
    assertRefused("date,measure\n".getBytes(US_ASCII), "not a Strumcheck backup");
    assertRefused("Strumcheck backup 2\n".getBytes(US_ASCII), "newer Strumcheck");
    assertRefused(backupOf(Migrations.ALL, "CREATE TABLE later (n)"), "newer Strumcheck");
    assertRefused(backupOf(List.of("CREATE TABLE setting (a, b)")), "not Strumcheck's");
    assertRefused(Backup.pack("rubbish".repeat(999).getBytes(US_ASCII)), "damaged");
    assertRefused(Backup.pack(new byte[Backup.MOST_BYTES + 1]), "24 MB");
  }

  @Test
  void aRestoreThatFillsTheDiskLeavesThePreviousData() {
    byte[] large;
    try (Database other = another(Migrations.ALL)) {
      other.transaction(
          c -> Sql.update(c, "INSERT INTO setting VALUES ('a', ?)", "a".repeat(99999)));
      large = other.backup();
    }
    column(database, "PRAGMA max_page_count = 1");
    assertThatThrownBy(() -> database.restore(large)).hasMessageContaining("disk is full");
    assertThat(column(database, "SELECT value FROM setting")).containsExactly("5");
  }

  @Test
  void aFileThatIsCutOrChangedAnywhereIsRefusedOrRestoredExactly() {
    byte[] backup = database.backup();
    Random random = new Random(9);
    for (int round = 0; round < 300; round++) {
      assertRefused(Arrays.copyOf(backup, random.nextInt(backup.length)), "Nothing has changed");
      try {
        database.restore(scrambled(backup, random));
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageContaining("Nothing has changed");
      }
      assertThat(Backup.unpack(database.backup())).isEqualTo(Backup.unpack(backup));
    }
  }

  @Test
  void damageBeneathTheChecksumIsRefusedOrLeavesASoundDatabase() {
    byte[] backup = database.backup();
    byte[] image = Backup.unpack(backup);
    Random random = new Random(9);
    int refusals = 0;
    for (int round = 0; round < 300; round++) {
      try {
        database.restore(Backup.pack(scrambled(image, random)));
        assertThat(database.<Boolean>transaction(Schema::isIntact)).isTrue();
        database.restore(backup);
      } catch (IllegalArgumentException refusal) {
        refusals++;
        assertThat(Backup.unpack(database.backup())).isEqualTo(image);
      }
    }
    assertThat(refusals).isPositive();
  }

  /** Changes bytes that are in use: most of a small database is zeros. */
  private static byte[] scrambled(byte[] bytes, Random random) {
    byte[] changed = bytes.clone();
    int left = 1 + random.nextInt(3);
    while (left > 0) {
      int at = random.nextInt(bytes.length);
      if (bytes[at] != 0) {
        changed[at] = (byte) random.nextInt(256);
        left--;
      }
    }
    return changed;
  }
}
