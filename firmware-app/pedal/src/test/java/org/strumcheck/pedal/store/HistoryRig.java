package org.strumcheck.pedal.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAdder;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.base.Problems;

/** A real history on two clocks that the test turns. */
public final class HistoryRig implements AutoCloseable {
  static final ZoneId UTC = ZoneId.of("UTC");

  final Problems problems = new Problems();
  final Database database;
  final HistoryStore history;
  volatile Instant clock;
  private final DoubleAdder steady = new DoubleAdder();

  public HistoryRig(Path folder, Instant start) {
    clock = start;
    database = new Database(folder, problems);
    database.transaction(c -> Sql.update(c, "UPDATE history_zone SET id = 'UTC' WHERE id = ''"));
    history = new HistoryStore(database, problems, () -> clock, steady::sum);
  }

  void pass(Duration time) {
    clock = clock.plus(time);
    steady.add(time.toMillis() / 1000.0);
  }

  /** Clean unless a string is given as muted. */
  void strum(String before, String chord, int times, int... muted) {
    List<Fault> faults =
        muted.length == 0 ? List.of() : List.of(new Fault(muted[0], Fault.Kind.MUTED, null));
    Verdict verdict = faults.isEmpty() ? Verdict.CORRECT : Verdict.FLAWED;
    for (int i = 0; i < times; i++) {
      history.record(new Practice.Judged(chord, before, verdict, faults));
    }
  }

  /** An invented player who practises every day, and slowly improves. */
  public void practise(int days, List<String> chords) {
    Random random = new Random(6);
    for (int day = 0; day < days; day++) {
      pass(Duration.ofDays(1));
      double skill = 0.35 + 0.4 * day / days;
      String before = null;
      for (int stroke = 0; stroke < 200; stroke++) {
        String chord = chords.get(random.nextInt(chords.size()));
        if (random.nextDouble() < skill) {
          strum(before, chord, 1);
        } else {
          strum(before, chord, 1, 1 + random.nextInt(1 + random.nextInt(6)));
        }
        history.record(new Practice.Timed(-8 + random.nextGaussian() * 70 * (1.1 - skill)));
        history.played();
        steady.add(2 + day % 5);
        before = chord;
      }
      history.record(new Practice.Minute("C", "G", (int) (50 * skill) + random.nextInt(5)));
      history.save();
    }
  }

  @Override
  public void close() {
    history.close();
    database.close();
  }
}
