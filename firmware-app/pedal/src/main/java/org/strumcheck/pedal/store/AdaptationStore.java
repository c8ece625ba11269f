package org.strumcheck.pedal.store;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.base.Problems;

/** What the pedal has learnt of its owner's hand and guitar. Any thread may call. */
public final class AdaptationStore {
  /** Raise it when the weights change their meaning. */
  private static final int VERSION = 1;

  static final List<Limit> LIMITS =
      List.of(
          Limit.rows("adaptation", Part.values().length, "adaptations"),
          Limit.length("adaptation", "part", 100, "letters in an adaptation's name"),
          Limit.length("adaptation", "weights", 100_000, "letters in an adaptation"));

  /** What can be learnt. */
  public enum Part {
    HAND,
    GUITAR
  }

  /**
   * A part that has been learnt.
   *
   * @param stale whether it is out of use, because it was fitted by another release's networks
   */
  public record Kept(Part part, Trial trial, boolean stale) {}

  private record Row(int version, long networks, String weights, Trial trial) {
    <T> Optional<T> correction(Function<List<Double>, T> make) {
      if (version != VERSION || networks != Adaptation.shippedNetworks()) {
        return Optional.empty();
      }
      try {
        return Optional.of(
            make.apply(Arrays.stream(weights.split(" ")).map(Double::valueOf).toList()));
      } catch (IllegalArgumentException unreadable) {
        return Optional.empty();
      }
    }
  }

  private record State(Map<Part, Row> rows, Adaptation adaptation, List<Kept> kept) {
    static State of(Map<Part, Row> rows) {
      Optional<HandCorrection> hand =
          Optional.ofNullable(rows.get(Part.HAND)).flatMap(r -> r.correction(HandCorrection::new));
      Optional<RegisterOffsets> guitar =
          Optional.ofNullable(rows.get(Part.GUITAR))
              .flatMap(r -> r.correction(RegisterOffsets::new));
      Map<Part, Boolean> stale = Map.of(Part.HAND, hand.isEmpty(), Part.GUITAR, guitar.isEmpty());
      return new State(
          rows,
          new Adaptation(hand.orElse(HandCorrection.NONE), guitar.orElse(RegisterOffsets.NONE)),
          rows.entrySet().stream()
              .map(
                  e ->
                      new Kept(
                          e.getKey(), e.getValue().trial, stale.getOrDefault(e.getKey(), true)))
              .toList());
    }
  }

  private final Database database;
  private final AtomicReference<State> state = new AtomicReference<>(State.of(Map.of()));
  private final Unsaved<Part> unsaved;

  AdaptationStore(Database database, Problems problems, String problemPart) {
    this.database = database;
    unsaved = new Unsaved<>(database, problems, problemPart, this::write);
  }

  /** Never waits. */
  public Adaptation current() {
    return state().adaptation;
  }

  /** Never waits. */
  public List<Kept> kept() {
    return state().kept;
  }

  private State state() {
    return Objects.requireNonNull(state.get());
  }

  /**
   * Takes a lesson's results, and saves them shortly. A part that turned out to need no correction
   * loses the one that it had; one that the lesson could not tell of keeps it. Never waits.
   */
  public void learn(Learnt<HandCorrection> hand, Learnt<RegisterOffsets> guitar) {
    learn(Part.HAND, hand.correction().weights(), hand.trial());
    learn(Part.GUITAR, guitar.correction().weights(), guitar.trial());
  }

  private void learn(Part part, List<Double> weights, Trial trial) {
    if (trial.helped()) {
      String text = weights.stream().map(String::valueOf).collect(joining(" "));
      Row row = new Row(VERSION, Adaptation.shippedNetworks(), text, trial);
      change(part, rows -> rows.put(part, row));
    } else if (trial.conclusive()) {
      change(part, rows -> rows.remove(part));
    }
  }

  /** Drops both parts, and saves that shortly. Never waits. */
  public void forget() {
    for (Part part : Part.values()) {
      change(part, rows -> rows.remove(part));
    }
  }

  private void change(Part part, Consumer<Map<Part, Row>> edit) {
    state.updateAndGet(
        before -> {
          Map<Part, Row> rows = new EnumMap<>(Part.class);
          rows.putAll(before.rows);
          edit.accept(rows);
          return State.of(rows);
        });
    unsaved.add(part);
  }

  Unsaved<Part> unsaved() {
    return unsaved;
  }

  void reload() {
    Map<Part, Row> rows = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      String query = "SELECT * FROM adaptation WHERE part = ?";
      database
          .transaction(sql -> Sql.list(sql, query, AdaptationStore::read, key(part)))
          .forEach(row -> rows.put(part, row));
    }
    state.set(State.of(rows));
  }

  private static Row read(ResultSet row) throws SQLException {
    return new Row(
        row.getInt("version"),
        row.getLong("networks"),
        row.getString("weights"),
        new Trial(
            Trial.Result.BETTER,
            row.getInt("answers"),
            row.getInt("right_before"),
            row.getInt("right_after")));
  }

  private int write(Connection connection, List<Part> due) throws SQLException {
    int rows = 0;
    for (Part part : due) {
      rows += Sql.update(connection, "DELETE FROM adaptation WHERE part = ?", key(part));
      Row row = state().rows.get(part);
      if (row != null) {
        rows +=
            Sql.update(
                connection,
                "INSERT INTO adaptation VALUES (?, ?, ?, ?, ?, ?, ?)",
                key(part),
                row.version,
                row.networks,
                row.weights,
                row.trial.answers(),
                row.trial.rightBefore(),
                row.trial.rightAfter());
      }
    }
    return rows;
  }

  private static String key(Part part) {
    return part.name().toLowerCase(Locale.ROOT);
  }
}
