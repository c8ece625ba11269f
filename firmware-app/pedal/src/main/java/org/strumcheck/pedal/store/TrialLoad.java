package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.util.Optional;
import java.util.function.Consumer;
import org.strumcheck.pedal.base.Problems;

/**
 * Shows that a database loads, with stores that are then thrown away.
 *
 * @param stores opens every store on a database, and closes them again
 */
record TrialLoad(Consumer<Database> stores) {
  static final TrialLoad NONE = new TrialLoad(database -> {});

  /** Why it does not load, or nothing if it does. The connection stays open. */
  Optional<String> faultIn(Connection connection) {
    Database borrowed = Database.borrowing(connection);
    try {
      stores.accept(borrowed);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Optional.of(Problems.causeOf(e));
    }
    // The stores keep SQLite's refusals to themselves.
    return borrowed.faultOfContents();
  }
}
