package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;

/** What the player has practised. Any thread may call. */
public final class HistoryStore implements AutoCloseable {
  private static final String PART = "history";

  /** 120 small writes for an hour's practice; pulling the plug costs half a minute at most. */
  private static final Duration WRITE_EVERY = Duration.ofSeconds(30);

  /** Long enough to let a chord ring and find the next. A longer silence is a break. */
  private static final double LONGEST_PAUSE_SECONDS = 15;

  private final Database database;
  private final Problems problems;
  private final Calendar calendar;
  private final Queue<Practice> arrived = new ConcurrentLinkedQueue<>();
  private final AtomicLong playedMillis = new AtomicLong();
  private final Map<Measure, Integer> bests = new ConcurrentHashMap<>();
  private final Worker writer = new Worker(PART, WRITE_EVERY, this::trySaving, this::trySaving);
  private volatile WeakSpots weakSpots = WeakSpots.NONE;
  private volatile Lately lately = Lately.NONE;
  private volatile List<LocalDate> dates = List.of();
  private volatile double playedAt = Double.NEGATIVE_INFINITY;

  // The database's lock guards the next three, so that no save straddles a restore.
  private final Map<Measure, Aggregate> unsaved = new HashMap<>();
  private boolean hasWritten;

  /** When each of this run's periods began by the steady clock, until a phone has dated them. */
  private final Map<Long, Double> undated = new HashMap<>();

  public HistoryStore(Database database, Problems problems) {
    this(database, problems, InstantSource.system(), () -> System.nanoTime() / 1e9);
  }

  HistoryStore(Database database, Problems problems, InstantSource clock, DoubleSupplier steady) {
    this.database = database;
    this.problems = problems;
    calendar = new Calendar(clock, steady);
    try {
      reload();
    } catch (StoreException e) {
      problems.report(PART, "Your progress will not be kept. " + e.getMessage());
    }
    database.mirror(this::trySaving, this::reload);
    writer.start();
  }

  /** Never waits. A finished minute is saved at once, and the rest shortly. */
  public void record(Practice practice) {
    arrived.add(practice);
    if (practice instanceof Practice.Minute minute) {
      bests.merge(Measure.of(minute), minute.changes(), Math::max);
      writer.wake();
    } else if (practice instanceof Practice.Round round) {
      bests.merge(Measure.ofSong(round.song(), round.way()), round.percent(), Math::max);
    }
  }

  /** The player has just struck a string. Takes no lock, so the audio thread may call it. */
  public void played() {
    double now = calendar.seconds();
    double pause = now - playedAt;
    playedAt = now;
    if (pause <= LONGEST_PAUSE_SECONDS) {
      playedMillis.addAndGet(Math.round(1000 * pause));
    }
  }

  /** Never waits. */
  public PersonalBest best(String first, String second) {
    Measure pair = Measure.of(new Practice.Minute(first, second, 0));
    int best = bests.getOrDefault(pair, 0);
    int old =
        bests.getOrDefault(new Measure(Measure.Kind.OLD_MINUTE, pair.chord(), pair.detail()), 0);
    return new PersonalBest(Math.max(best, old), old > best);
  }

  /** The highest percentage of a song played one way; null if there is none. Never waits. */
  public @Nullable Integer bestRound(String song, String way) {
    return bests.get(Measure.ofSong(song, way));
  }

  /** As of the last save. Never waits. */
  public WeakSpots weakSpots() {
    return weakSpots;
  }

  /** As of the last save. Never waits. */
  public Lately lately() {
    return lately;
  }

  /** As of the last save. Never waits. */
  public PractisedDays days() {
    LocalDate today = calendar.today();
    return PractisedDays.of(Calendar.inOrder(dates, today), today);
  }

  /** What is {@code kept} of each stretch. Years of them, whole, would double the heap. */
  public <T> List<T> stretches(Stretch.Range range, Function<Stretch, T> kept) {
    trySaving();
    return database.transaction(c -> new HistoryTables(c).stretches(range, calendar.today(), kept));
  }

  public Progress progress(Stretch.Range range) {
    return Progress.of(stretches(range, Progress::charted), range, calendar.today());
  }

  /** Takes a phone's word for the time, and corrects the dates noted since the pedal started. */
  public void setClock(Instant now, ZoneId zone) {
    if (now.isBefore(Calendar.EARLIEST.atStartOfDay(zone).toInstant())
        || now.isAfter(Calendar.LATEST.atStartOfDay(zone).toInstant())) {
      throw new IllegalArgumentException("The time cannot be " + now);
    }
    synchronized (database) {
      calendar.set(now);
      calendar.setZone(zone);
      try {
        database.transaction(this::writeClock);
        undated.clear();
        lookBack();
      } catch (StoreException e) {
        problems.report(PART, "Your progress is not being saved. " + e.getMessage());
      }
    }
  }

  private int writeClock(Connection connection) throws SQLException {
    for (Map.Entry<Long, Double> period : undated.entrySet()) {
      new HistoryTables(connection).redate(period.getKey(), calendar.dateAt(period.getValue()));
    }
    return Sql.update(
        connection, "UPDATE history_zone SET id = ?1 WHERE id <> ?1", calendar.zone().getId());
  }

  /**
   * Returns once all that was recorded is on the disk.
   *
   * @throws StoreException if it could not be saved; it is kept for the next attempt
   */
  public void save() {
    synchronized (database) {
      for (Practice practice = arrived.poll(); practice != null; practice = arrived.poll()) {
        Measure.take(practice, this::note);
      }
      long millis = playedMillis.getAndSet(0);
      if (millis > 0) {
        note(Measure.SECONDS, millis / 1000.0);
      }
      if (!unsaved.isEmpty()) {
        database.transaction(this::write);
        hasWritten = true;
        unsaved.clear();
        problems.clear(PART);
        lookBack();
      }
    }
  }

  /** A run begins a period of its own, since its date may be a stale copy of the last one's. */
  private long write(Connection connection) throws SQLException {
    long period = new HistoryTables(connection).add(calendar.today(), !hasWritten, unsaved);
    if (!calendar.isSet()) {
      undated.putIfAbsent(period, calendar.seconds());
    }
    return period;
  }

  private void note(Measure measure, double value) {
    unsaved.merge(measure, Aggregate.of(value), Aggregate::plus);
  }

  private void trySaving() {
    try {
      save();
    } catch (StoreException e) {
      problems.report(PART, "Your progress is not being saved. " + e.getMessage());
    }
  }

  private void reload() {
    arrived.clear();
    playedMillis.set(0);
    unsaved.clear();
    hasWritten = false;
    undated.clear();
    bests.clear();
    database
        .transaction(connection -> new HistoryTables(connection).bests())
        .forEach((measure, tally) -> bests.put(measure, (int) tally.most()));
    lookBack();
    database
        .transaction(c -> Sql.list(c, "SELECT id FROM history_zone", row -> row.getString(1)))
        .stream()
        .filter(ZoneId.getAvailableZoneIds()::contains)
        .forEach(id -> calendar.setZone(ZoneId.of(id)));
  }

  private void lookBack() {
    Map<Measure, Aggregate> latest =
        database.transaction(c -> new HistoryTables(c).latest(WeakSpots.DAYS));
    weakSpots = WeakSpots.in(latest);
    lately = new Lately(latest);
    dates =
        database.transaction(c -> new HistoryTables(c).periods()).stream()
            .map(HistoryTables.Period::date)
            .toList();
  }

  @Override
  public void close() {
    writer.close();
  }
}
