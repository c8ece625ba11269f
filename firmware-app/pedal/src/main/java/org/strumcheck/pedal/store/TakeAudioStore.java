package org.strumcheck.pedal.store;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.base.Problems;

/**
 * The audio of taught takes, which is kept only if the player agrees. Its table's name keeps it out
 * of backups. Any thread may call, and a method waits for the disk unless it says otherwise.
 */
public final class TakeAudioStore {
  /** Under 20 MB. */
  public static final int MOST_TAKES = 400;

  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("secret_take_audio", MOST_TAKES, "recorded takes"),
          Limit.length("secret_take_audio", "tuning", 100, "letters in a take's tuning"),
          Limit.length("secret_take_audio", "target", 100, "letters in a take's shape"),
          Limit.length("secret_take_audio", "played", 100, "letters in a take's shape"),
          Limit.length("secret_take_audio", "samples", 50_000, "bytes in a recorded take"));

  private static final String PART = "taught audio";
  private static final int VERSION = 1;
  private static final String OF_THIS_VERSION =
      " FROM secret_take_audio WHERE version = " + VERSION;

  /** The takes of one right shape and its mistakes. */
  public record Group(Fretboard fretboard, Shape target) {}

  /** How much is kept, and may be. */
  public record Usage(int takes, int mostTakes, int bytes) {}

  private final Database database;
  private final Problems problems;
  private final Queue<Database.Work<Integer>> changes = new ConcurrentLinkedQueue<>();
  private volatile int saved;

  TakeAudioStore(Database database, Problems problems) {
    this.problems = problems;
    this.database = database;
  }

  /** Never waits. */
  public boolean isFull() {
    return saved + changes.size() >= MOST_TAKES;
  }

  /** Saves a take shortly, unless the store is full. Never waits. */
  public void add(TakeAudio take) {
    if (!isFull()) {
      changes.add(connection -> insert(connection, take));
    }
  }

  /** Deletes a fingering's takes shortly. Never waits. */
  void forget(Fretboard fretboard, Shape played) {
    changes.add(
        connection ->
            erase(
                connection,
                " WHERE tuning = ? AND capo = ? AND played = ?",
                fretboard.tuning().toString(),
                fretboard.capo().fret(),
                played.toString()));
  }

  public void deleteAll() {
    changes.add(connection -> erase(connection, ""));
    save();
  }

  public Usage usage() {
    String query = "SELECT count(*), total(length(samples)) FROM secret_take_audio";
    return database
        .transaction(
            sql -> Sql.list(sql, query, row -> new Usage(row.getInt(1), MOST_TAKES, row.getInt(2))))
        .get(0);
  }

  public List<Group> groups() {
    save();
    String query =
        "SELECT tuning, capo, target" + OF_THIS_VERSION + " GROUP BY 1, 2, 3 ORDER BY min(rowid)";
    return database.transaction(sql -> Sql.list(sql, query, TakeAudioStore::group));
  }

  public List<TakeAudio> takes(Group group) {
    return database.transaction(
        sql ->
            Sql.list(
                sql,
                "SELECT *"
                    + OF_THIS_VERSION
                    + " AND tuning = ? AND capo = ? AND target = ? ORDER BY rowid",
                row -> read(row, group),
                group.fretboard.tuning().toString(),
                group.fretboard.capo().fret(),
                group.target.toString()));
  }

  void reload() {
    saved = usage().takes;
  }

  /** Makes the changes in order. Those that fail stay in line. */
  synchronized void save() {
    for (Database.Work<Integer> change = changes.peek(); change != null; change = changes.peek()) {
      saved += database.transaction(change);
      changes.remove();
      problems.clear(PART);
    }
  }

  void trySaving() {
    try {
      save();
    } catch (StoreException e) {
      problems.report(PART, "Changes to your takes' audio are not saved yet. " + e.getMessage());
    }
  }

  private static int insert(Connection connection, TakeAudio take) throws SQLException {
    ByteBuffer samples = ByteBuffer.allocate(Short.BYTES * take.samples().length);
    for (float sample : take.samples()) {
      samples.putShort((short) Math.round(sample * Short.MAX_VALUE));
    }
    return Sql.update(
        connection,
        "INSERT INTO secret_take_audio VALUES (?, ?, ?, ?, ?, ?, ?)",
        VERSION,
        take.fretboard().tuning().toString(),
        take.fretboard().capo().fret(),
        take.target().toString(),
        take.played().toString(),
        take.stringGap(),
        samples.array());
  }

  /** Overwrites the pages that it frees, and returns the change in the number of takes. */
  private static int erase(Connection connection, String where, Object... values)
      throws SQLException {
    try (Statement pragma = connection.createStatement()) {
      pragma.execute("PRAGMA secure_delete = ON");
    }
    return -Sql.update(connection, "DELETE FROM secret_take_audio" + where, values);
  }

  private static Group group(ResultSet row) throws SQLException {
    return new Group(
        new Fretboard(Tuning.parse(row.getString("tuning")), new Capo(row.getInt("capo"))),
        Shape.parse(row.getString("target")));
  }

  private static TakeAudio read(ResultSet row, Group group) throws SQLException {
    ShortBuffer stored = ByteBuffer.wrap(row.getBytes("samples")).asShortBuffer();
    float[] samples = new float[stored.remaining()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) stored.get(i) / Short.MAX_VALUE;
    }
    return new TakeAudio(
        group.fretboard,
        group.target,
        Shape.parse(row.getString("played")),
        row.getDouble("string_gap"),
        samples);
  }
}
