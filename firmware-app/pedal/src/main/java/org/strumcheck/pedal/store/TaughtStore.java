package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.strumcheck.engine.TaughtTake;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.base.Worker;

/**
 * The takes that the player has taught, and their copy in the database. Its thread also saves their
 * audio, and the adaptation. Any thread may call.
 */
public final class TaughtStore implements AutoCloseable {
  /** 200 shapes of three takes, in 2.5 MB. */
  public static final int MOST_TAKES = 600;

  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("taught_take", MOST_TAKES, "taught takes"),
          Limit.length("taught_take", "tuning", 100, "letters in a take's tuning"),
          Limit.length("taught_take", "shape", 100, "letters in a take's shape"),
          Limit.length("taught_take", "imprint", 8192, "bytes in a taught take"));

  private static final String PART = "teaching";
  private static final Duration WRITE_EVERY = Duration.ofSeconds(2);

  private record Key(Fretboard fretboard, Shape shape) {}

  private final Database database;
  private final Problems problems;
  private final AtomicReference<List<TaughtTake>> current = new AtomicReference<>(List.of());
  private final Unsaved<Key> unsaved;
  private final AdaptationStore adaptation;
  private final TakeAudioStore audio;
  private final Worker writer;

  public TaughtStore(Database database, Problems problems) {
    this.database = database;
    this.problems = problems;
    unsaved = new Unsaved<>(database, problems, PART, (sql, due) -> write(sql, due, current()));
    adaptation = new AdaptationStore(database, problems, PART);
    audio = new TakeAudioStore(database, problems);
    writer = new Worker("taught", WRITE_EVERY, this::trySaving, this::trySaving);
    try {
      reload();
    } catch (StoreException e) {
      problems.report(PART, "What you teach will not be kept. " + e.getMessage());
    }
    database.mirror(this::trySaving, this::reload);
    writer.start();
  }

  private void reload() {
    current.set(database.transaction(this::read));
    adaptation.reload();
    audio.reload();
  }

  private void trySaving() {
    unsaved.trySaving();
    adaptation.unsaved().trySaving();
    audio.trySaving();
  }

  public AdaptationStore adaptation() {
    return adaptation;
  }

  public TakeAudioStore audio() {
    return audio;
  }

  /** Never waits. */
  public List<TaughtTake> current() {
    return Objects.requireNonNull(current.get());
  }

  /** Keeps a take and saves it shortly, unless the store is full. Never waits. */
  public boolean add(TaughtTake take) {
    List<TaughtTake> before =
        current.getAndUpdate(
            takes ->
                takes.size() < MOST_TAKES
                    ? List.copyOf(Stream.concat(takes.stream(), Stream.of(take)).toList())
                    : takes);
    unsaved.add(new Key(take.fretboard(), take.shape()));
    return before.size() < MOST_TAKES;
  }

  /** Drops a shape's takes with their audio, and saves that shortly. Never waits. */
  public void forget(Fretboard fretboard, Shape shape) {
    current.updateAndGet(
        takes -> List.copyOf(takes.stream().filter(t -> !t.isOf(fretboard, shape)).toList()));
    unsaved.add(new Key(fretboard, shape));
    audio.forget(fretboard, shape);
  }

  /**
   * Returns once every change is on the disk.
   *
   * @throws StoreException if the changes apply but could not be saved
   */
  public void save() {
    unsaved.save();
    adaptation.unsaved().save();
    audio.save();
  }

  /** A row that this version cannot read stays in the file until its shape is taught anew. */
  private List<TaughtTake> read(Connection connection) throws SQLException {
    List<TaughtTake> takes = new ArrayList<>();
    try (Statement sql = connection.createStatement();
        ResultSet rows =
            sql.executeQuery(
                "SELECT tuning, capo, shape, imprint FROM taught_take ORDER BY rowid")) {
      while (rows.next()) {
        try {
          Fretboard fretboard =
              new Fretboard(Tuning.parse(rows.getString(1)), new Capo(rows.getInt(2)));
          takes.add(
              new TaughtTake(
                  fretboard, Shape.parse(rows.getString(3)), Imprint.fromBytes(rows.getBytes(4))));
        } catch (IllegalArgumentException e) {
          problems.report(PART, "A taught take was passed over. " + e.getMessage());
        }
      }
    }
    return List.copyOf(takes);
  }

  private static int write(Connection connection, List<Key> due, List<TaughtTake> takes)
      throws SQLException {
    int rows = 0;
    try (PreparedStatement drop =
            connection.prepareStatement(
                "DELETE FROM taught_take WHERE tuning = ? AND capo = ? AND shape = ?");
        PreparedStatement put =
            connection.prepareStatement("INSERT INTO taught_take VALUES (?, ?, ?, ?)")) {
      for (Key key : due) {
        bind(drop, key);
        rows += drop.executeUpdate();
        for (TaughtTake take : takes) {
          if (take.isOf(key.fretboard(), key.shape())) {
            bind(put, key);
            put.setBytes(4, take.imprint().toBytes());
            rows += put.executeUpdate();
          }
        }
      }
    }
    return rows;
  }

  private static void bind(PreparedStatement statement, Key key) throws SQLException {
    statement.setString(1, key.fretboard().tuning().toString());
    statement.setInt(2, key.fretboard().capo().fret());
    statement.setString(3, key.shape().toString());
  }

  @Override
  public void close() {
    writer.close();
  }
}
