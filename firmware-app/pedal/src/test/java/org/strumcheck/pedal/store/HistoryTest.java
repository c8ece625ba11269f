package org.strumcheck.pedal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.strumcheck.pedal.store.HistoryRig.UTC;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.store.Stretch.Range;

class HistoryTest {
  @TempDir Path folder;
  private HistoryRig rig;

  private static Instant noon(String date) {
    return Instant.parse(date + "T12:00:00Z");
  }

  @BeforeEach
  void start() {
    rig = new HistoryRig(folder, noon("2026-03-02"));
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void restart(String date) {
    rig.close();
    rig = new HistoryRig(folder, noon(date));
  }

  private void playWithClockAt(String date, String chord) {
    rig.clock = noon(date);
    rig.strum(null, chord, 1);
    rig.history.save();
  }

  private List<String> diary() {
    return rig.history.stretches(Range.ALL, whole -> whole).stream()
        .map(
            day ->
                day.start()
                    + " "
                    + day.totals().keySet().stream().map(Measure::chord).sorted().toList())
        .toList();
  }

  @Test
  void everyKindOfPracticeIsChartedAfterARestart() {
    rig.strum("G", "C", 3);
    rig.strum("C", "C", 1, 3);
    rig.history.record(new Practice.Judged("C", null, Verdict.UNSURE, List.of()));
    List.of(-30.0, 10.0, Double.NaN).forEach(ms -> rig.history.record(new Practice.Timed(ms)));
    rig.history.record(new Practice.Minute("G", "C", 31));
    rig.history.record(new Practice.Minute("C", "G", 24));
    restart("2026-03-04");
    rig.strum(null, "C", 4);

    Progress progress = rig.history.progress(Range.DAYS);
    assertThat(progress.dates()).containsExactly("2026-03-02", "2026-03-03", "2026-03-04");
    assertThat(progress.accuracy().get(1).values()).containsExactly(75.0, null, 100.0);
    assertThat(progress.strings()).contains(new Progress.StringFaults(3, 1, 0, 0));
    assertThat(progress.timing()).extracting(Progress.Series::overall).containsExactly(20.0, -10.0);
    assertThat(progress.changes().get(0).values()).containsExactly(31.0, null, null);
    assertThat(rig.history.best("G", "C").changes()).isEqualTo(31);
  }

  @Test
  void practiceTimeLeavesOutBreaksAndIgnoresTheDate() {
    for (int pause : new int[] {0, 10, 10, 600, 10}) {
      rig.pass(Duration.ofSeconds(pause));
      rig.clock = rig.clock.plusSeconds(1000);
      rig.history.played();
    }
    assertThat(rig.history.progress(Range.DAYS).practice().get(0).overall()).isEqualTo(0.5);
  }

  @Test
  void aClockThatJumpsEitherWayLeavesHistoryInOrderAndLaterDatesRight() {
    playWithClockAt("1970-01-01", "A");
    playWithClockAt("2026-03-02", "B");
    playWithClockAt("2087-01-01", "C");
    playWithClockAt("2026-03-04", "D");
    playWithClockAt("2026-02-01", "E");
    playWithClockAt("2026-03-05", "F");
    assertThat(diary())
        .containsExactly("2026-03-02 [A, B, C]", "2026-03-04 [D, E]", "2026-03-05 [F]");
  }

  @Test
  void aPhoneRedatesThisRunButNotTheLast() {
    playWithClockAt("2026-03-02", "A");
    // A Pi starts at the time when it was switched off.
    restart("2026-03-02");
    playWithClockAt("2026-03-02", "B");
    rig.pass(Duration.ofDays(1));
    rig.history.setClock(noon("2026-03-10"), UTC);
    playWithClockAt("2001-01-01", "C");
    assertThat(diary()).containsExactly("2026-03-02 [A]", "2026-03-09 [B]", "2026-03-10 [C]");
  }

  @Test
  void daysEndInThePhonesZoneAlsoAfterARestart() {
    rig.history.setClock(rig.clock, ZoneId.of("Pacific/Auckland"));
    restart("2026-03-02");
    playWithClockAt("2026-03-02", "A");
    assertThat(diary()).containsExactly("2026-03-03 [A]");
    assertThatThrownBy(() -> rig.history.setClock(Instant.EPOCH, UTC)).hasMessageContaining("1970");
  }

  @Test
  void weakSpotsAreTheWorstOfLateAndDropOutOnceMended() {
    rig.strum("C", "F", 8, 2);
    rig.strum("C", "F", 2);
    rig.strum("D", "D", 4, 1);
    rig.strum("D", "D", 6);
    rig.strum("G", "Em", 2, 4);
    rig.history.save();
    assertThat(rig.history.weakSpots().spots())
        .containsExactly(
            new WeakSpots.Spot("C", "F", 8, 10, 2, false),
            new WeakSpots.Spot(null, "D", 4, 10, 1, false));
    for (int day = 1; day <= WeakSpots.DAYS; day++) {
      playWithClockAt("2026-04-0" + day, "F");
    }
    assertThat(rig.history.weakSpots()).isEqualTo(WeakSpots.NONE);
  }

  @Test
  void fiveYearsOfDailyPracticeStaySmallAndKeepEveryStroke() throws Exception {
    restart("2026-01-01");
    int days = 5 * 365;
    rig.practise(days, List.of("C", "G", "D", "A", "E", "Am", "Em", "Dm", "F", "Bm", "A7", "E7"));
    Progress progress = rig.history.progress(Range.MONTHS);
    assertThat(progress.dates()).hasSize(60);
    assertThat(progress.accuracy().get(0).count()).isEqualTo(200L * days);
    assertThat(progress.changes().get(0).count()).isEqualTo(days);
    assertThat(rig.history.progress(Range.DAYS).accuracy().get(0).values())
        .hasSize(30)
        .doesNotContainNull();
    rig.close();
    assertThat(Files.size(folder.resolve(Database.FILE_NAME))).isLessThan(3_000_000);
  }

  @Test
  void aClockThatNeverSettlesCannotGrowOrEraseTheHistory() {
    int jumps = HistoryTables.MOST_PERIODS + 50;
    for (int jump = 0; jump < jumps; jump++) {
      playWithClockAt(jump % 2 == 0 ? "2090-01-01" : "2026-03-02", "A");
    }
    assertThat(rig.database.<List<?>>transaction(c -> new HistoryTables(c).periods()))
        .hasSize(HistoryTables.MOST_PERIODS);
    assertThat(rig.history.progress(Range.MONTHS).accuracy().get(0).count()).isEqualTo(jumps);
  }
}
