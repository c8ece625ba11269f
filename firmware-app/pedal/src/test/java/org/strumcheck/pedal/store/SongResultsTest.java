package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SongResultsTest {
  /** From before songs had results. */
  private static final int SCHEMA = 7;

  private static final Instant NOW = Instant.parse("2026-03-02T10:00:00Z");

  @Test
  void anOlderHistoryStaysWholeAndEachWayKeepsItsBestOverARestart(@TempDir Path folder) {
    try (Database old = new Database(folder, Migrations.ALL.subList(0, SCHEMA))) {
      old.transaction(c -> Sql.update(c, "INSERT INTO history_period VALUES (1, 20500)"));
      String minute = "INSERT INTO history_tally VALUES (1, 'MINUTE', 'A', 'D', 1, 31, 961, 31)";
      old.transaction(c -> Sql.update(c, minute));
    }
    String title = "Катюша'; --";
    try (HistoryRig rig = new HistoryRig(folder, NOW)) {
      rig.history.record(new Practice.Round(title, "follow me", 80));
      rig.history.record(new Practice.Round(title, "follow me", 60));
      rig.history.record(new Practice.Round(title, "in time", 0));
    }

    try (HistoryRig rig = new HistoryRig(folder, NOW)) {
      assertThat(rig.history.best("A", "D")).isEqualTo(new PersonalBest(31, false));
      assertThat(rig.history.bestRound(title, "follow me")).isEqualTo(80);
      assertThat(rig.history.bestRound(title, "in time")).isZero();
      assertThat(rig.history.bestRound(title, "in time, slowed")).isNull();
    }
  }
}
