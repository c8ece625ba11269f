package org.strumcheck.lab.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.Practice;

/** The history of an invented player who never misses a day. */
final class FiveYears {
  private static final int DAYS = 5 * 365;
  private static final int STROKES_A_DAY = 200;
  private static final Instant FIRST_DAY = Instant.parse("2026-01-01T18:00:00Z");
  static final Instant LAST_DAY = FIRST_DAY.plus(Duration.ofDays(DAYS - 1));

  private static final List<String> CHORDS =
      List.of("C", "G", "D", "A", "E", "Am", "Em", "Dm", "F", "Bm", "A7", "E7");

  private FiveYears() {}

  static void writeTo(Path data) {
    Random random = new Random(1);
    try (Database database = new Database(data);
        HistoryStore history = new HistoryStore(database, new Problems())) {
      for (int day = 0; day < DAYS; day++) {
        history.setClock(FIRST_DAY.plus(Duration.ofDays(day)), ZoneOffset.UTC);
        String before = null;
        for (int stroke = 0; stroke < STROKES_A_DAY; stroke++) {
          String chord = CHORDS.get(random.nextInt(CHORDS.size()));
          Fault fault = new Fault(1 + random.nextInt(6), Fault.Kind.MUTED, null);
          history.record(
              random.nextBoolean()
                  ? new Practice.Judged(chord, before, Verdict.CORRECT, List.of())
                  : new Practice.Judged(chord, before, Verdict.FLAWED, List.of(fault)));
          history.record(new Practice.Timed(30 * random.nextGaussian()));
          before = chord;
        }
        history.record(new Practice.Minute("C", "G", random.nextInt(60)));
        history.save();
      }
    }
  }
}
