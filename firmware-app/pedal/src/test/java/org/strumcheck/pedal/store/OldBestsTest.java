package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Schema 6 counted only the clean changes of a minute. */
class OldBestsTest {
  private static final int SCHEMA = 6;

  @TempDir Path folder;

  @BeforeEach
  void storeAnOldBest() {
    try (Database old = new Database(folder, Migrations.ALL.subList(0, SCHEMA))) {
      old.transaction(c -> Sql.update(c, "INSERT INTO history_period VALUES (1, 20500)"));
      old.transaction(
          c ->
              Sql.update(
                  c, "INSERT INTO history_tally VALUES (1, 'MINUTE', 'C', 'G', 1, 20, 400, 20)"));
    }
  }

  @Test
  void anOldBestStaysAndIsMarkedUntilItIsBeaten() {
    try (HistoryRig rig = new HistoryRig(folder, Instant.parse("2026-03-02T10:00:00Z"))) {
      assertThat(rig.history.best("G", "C")).isEqualTo(new PersonalBest(20, true));

      rig.history.record(new Practice.Minute("C", "G", 15));
      rig.history.save();
      assertThat(rig.history.best("G", "C")).isEqualTo(new PersonalBest(20, true));

      rig.history.record(new Practice.Minute("C", "G", 25));
      rig.history.save();
      assertThat(rig.history.best("G", "C")).isEqualTo(new PersonalBest(25, false));
    }
  }
}
