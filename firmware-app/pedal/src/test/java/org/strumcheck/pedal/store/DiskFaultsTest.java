package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.pedal.base.Problems;

class DiskFaultsTest {
  private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

  @TempDir Path folder;

  private byte[] practiseAndBackUp() {
    try (HistoryRig rig = new HistoryRig(folder, NOW)) {
      rig.practise(3, List.of("C", "G"));
      return rig.database.backup();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4096, 7 * 4096})
  void aDamagedFileIsKeptAsideAndABackupMendsThePedal(int from) throws IOException {
    byte[] backup = practiseAndBackUp();
    Path file = folder.resolve(Database.FILE_NAME);
    byte[] damaged = Files.readAllBytes(file);
    Arrays.fill(damaged, from, from + 4096, (byte) 0x55);
    Files.write(file, damaged);
    Path earlier = Files.writeString(folder.resolve("strumcheck.db.damaged-1"), "earlier");

    try (HistoryRig rig = new HistoryRig(folder, NOW)) {
      assertThat(rig.problems.current().get("database")).contains("was damaged", "damaged-2");
      rig.database.restore(backup);
      assertThat(rig.history.best("C", "G").changes()).isPositive();
      assertThat(rig.problems.current()).isEmpty();
    }
    assertThat(folder.resolve("strumcheck.db.damaged-2")).hasBinaryContent(damaged);
    assertThat(earlier).hasContent("earlier");
  }

  @ParameterizedTest
  @CsvSource({
    "max_page_count = 1, max_page_count = 100000, the disk is full",
    "query_only = ON, query_only = OFF, read-only"
  })
  void aDiskThatTakesNoMoreIsNamedAndPracticeIsSavedOnceItDoes(
      String fault, String cure, String cause) {
    try (HistoryRig rig = new HistoryRig(folder, NOW)) {
      rig.strum(null, "C", 5);
      rig.history.save();
      pragma(rig.database, fault);
      for (int chord = 0; chord < 1000; chord++) {
        rig.strum(null, "chord " + chord, 1);
      }
      assertThatThrownBy(rig.history::save).hasMessageContaining(cause);
      assertThat(strokes(rig.history)).isEqualTo(5);
      assertThat(rig.problems.current().get("history")).contains(cause);
      assertThat(rig.database.backup()).isNotEmpty();

      pragma(rig.database, cure);
      assertThat(strokes(rig.history)).isEqualTo(1005);
      assertThat(rig.problems.current()).isEmpty();
    }
  }

  @Test
  void aReadOnlyFolderIsStillRead() {
    practiseAndBackUp();
    Problems problems = new Problems();
    assertThat(folder.toFile().setWritable(false)).isTrue();
    try {
      assumeFalse(Files.isWritable(folder), "root may write anywhere");
      try (Database database = new Database(folder, problems);
          HistoryStore history = new HistoryStore(database, problems)) {
        assertThat(history.best("C", "G").changes()).isPositive();
        assertThat(problems.current().get("database")).contains("read-only");
      }
    } finally {
      assertThat(folder.toFile().setWritable(true)).isTrue();
    }
  }

  private static long strokes(HistoryStore history) {
    return history.progress(Stretch.Range.DAYS).accuracy().get(0).count();
  }

  private static void pragma(Database database, String pragma) {
    database.transaction(
        connection -> {
          try (Statement sql = connection.createStatement()) {
            return sql.execute("PRAGMA " + pragma);
          }
        });
  }
}
