package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.base.Problems;

class StoreTest {
  private static final Setting<Integer> CAPO = Setting.ofRange("capo", 0, 0, 12);
  private static final Setting<String> NAME = Setting.parsed("name", "", text -> text);

  @TempDir Path folder;
  private final Problems problems = new Problems();

  private void run(Setting<Integer> capo, Consumer<SettingsStore> use) {
    try (Database database = new Database(folder);
        SettingsStore store =
            new SettingsStore(database, List.of(SettingGroup.of(capo, NAME)), problems)) {
      use.accept(store);
    }
  }

  @Test
  void changesSurviveARestartButAssumedValuesDoNot() {
    String name = "'); DROP TABLE setting; -- ♭";
    run(
        CAPO,
        store -> {
          store.change(Map.of("name", name));
          store.remember(CAPO, 3);
        });
    run(CAPO, store -> store.assume(CAPO, 9));
    run(
        CAPO,
        store -> {
          assertThat(store.current().get(NAME)).isEqualTo(name);
          assertThat(store.current().get(CAPO)).isEqualTo(3);
        });
  }

  @Test
  void whatWasNeverChosenOrWasResetFollowsANewDefault() {
    Setting<Integer> improved = Setting.ofRange("capo", 5, 0, 12);
    run(CAPO, store -> store.change(Map.of("name", "a")));
    run(improved, store -> assertThat(store.current().get(improved)).isEqualTo(5));
    run(CAPO, store -> store.change(Map.of("capo", "0")));
    run(improved, store -> assertThat(store.current().get(improved)).isZero());
    run(CAPO, store -> store.change(Collections.singletonMap("capo", null)));
    run(improved, store -> assertThat(store.current().get(improved)).isEqualTo(5));
  }

  @Test
  void oneBadValueRefusesTheWholeChange() {
    run(
        CAPO,
        store -> {
          assertThatThrownBy(() -> store.change(new TreeMap<>(Map.of("capo", "2", "nope", "1"))))
              .hasMessageContaining("nope");
          assertThat(store.current().get(CAPO)).isZero();
        });
  }

  @Test
  void withoutADatabaseChangesApplyButAreNotAcknowledged() throws IOException {
    Files.createDirectory(folder.resolve(Database.FILE_NAME));
    run(
        CAPO,
        store -> {
          assertThatThrownBy(() -> store.change(Map.of("capo", "2")))
              .isInstanceOf(StoreException.class);
          assertThat(store.current().get(CAPO)).isEqualTo(2);
        });
    assertThat(problems.current().get("settings")).contains("cannot be used");
  }

  @Test
  void migrationsAreTakenOnceAndWholeAndANewerFileIsRefused() {
    String first = "CREATE TABLE a (n); INSERT INTO a VALUES (1)";
    new Database(folder, List.of(first)).close();
    new Database(folder, List.of(first, "INSERT INTO a VALUES (100); nonsense")).close();
    try (Database database = new Database(folder, List.of(first, "INSERT INTO a VALUES (2)"))) {
      assertThat(number(database, "SELECT sum(n) FROM a")).isEqualTo(3);
      assertThat(number(database, "PRAGMA synchronous")).as("FULL").isEqualTo(2);
    }
    try (Database older = new Database(folder, List.of(first))) {
      assertThatThrownBy(() -> number(older, "SELECT 1")).hasMessageContaining("newer Strumcheck");
    }
  }

  @Test
  void theFolderMayHaveAnyName() {
    Path odd = folder.resolve("my data?mode=ro #1 100%");
    try (Database database = new Database(odd)) {
      assertThat(number(database, "SELECT count(*) FROM setting")).isZero();
    }
    assertThat(odd.resolve(Database.FILE_NAME)).isNotEmptyFile();
  }

  private static int number(Database database, String query) {
    return database.transaction(
        connection -> {
          try (Statement sql = connection.createStatement();
              ResultSet row = sql.executeQuery(query)) {
            return row.getInt(1);
          }
        });
  }
}
