package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every store's limits. {@code LimitsTest} fails for a table or a text that has none. */
final class Limits {
  static final List<Limit> ALL =
      Stream.of(
              SettingsStore.LIMITS,
              LibraryStore.LIMITS,
              TaughtStore.LIMITS,
              AdaptationStore.LIMITS,
              TakeAudioStore.LIMITS,
              HistoryLimits.ALL,
              PairedStore.LIMITS,
              NetworkStore.LIMITS)
          .flatMap(List::stream)
          .toList();

  private Limits() {}

  /** The first limit that the database exceeds, once each is multiplied by {@code timesOver}. */
  static Optional<Limit> exceeded(Connection connection, int timesOver) throws SQLException {
    for (Limit limit : ALL) {
      if (limit.appliesTo(connection) && limit.isExceeded(connection, timesOver)) {
        return Optional.of(limit);
      }
    }
    return Optional.empty();
  }
}
