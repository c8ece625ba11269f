package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PractisedDaysTest {
  @Test
  void aRunOfDaysLastsUntilAWholeDayIsMissed(@TempDir Path folder) {
    try (HistoryRig rig = new HistoryRig(folder, Instant.parse("2026-03-01T18:00:00Z"))) {
      assertThat(rig.history.days().inARow()).isZero();
      rig.practise(1, List.of("C"));
      rig.pass(Duration.ofDays(1));
      rig.practise(3, List.of("C"));
      assertThat(rig.history.days().practised()).endsWith(false, true, false, true, true, true);
      rig.pass(Duration.ofDays(1));
      assertThat(rig.history.days().inARow()).isEqualTo(3);
      assertThat(rig.history.days().withToday().inARow()).isEqualTo(4);
      rig.pass(Duration.ofDays(1));
      assertThat(rig.history.days().inARow()).isZero();
    }
  }
}
