package org.strumcheck.pedal.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.strumcheck.pedal.base.Problems;

/** The keys whose values have changed since they were last written. Any thread may call. */
final class Unsaved<K> {
  /** Writes the keys' values as they are now, and counts the rows. */
  interface Writer<K> {
    int write(Connection connection, List<K> due) throws SQLException;
  }

  private final Set<K> keys = ConcurrentHashMap.newKeySet();
  private final Database database;
  private final Problems problems;
  private final String part;
  private final Writer<K> writer;

  Unsaved(Database database, Problems problems, String part, Writer<K> writer) {
    this.database = database;
    this.problems = problems;
    this.part = part;
    this.writer = writer;
  }

  /** Never waits. */
  void add(K key) {
    keys.add(key);
  }

  /** Returns once the keys are written. If that fails, it keeps them for next time and throws. */
  synchronized void save() {
    List<K> due = List.copyOf(keys);
    if (due.isEmpty()) {
      return;
    }
    // Cleared before the values are read, so that a change made meanwhile is saved next time.
    due.forEach(keys::remove);
    try {
      database.transaction(connection -> writer.write(connection, due));
      problems.clear(part);
    } catch (StoreException e) {
      keys.addAll(due);
      throw new StoreException("Changes apply for now, but are not saved. " + e.getMessage(), e);
    }
  }

  /** The same with nobody to tell, so a failure is listed among the problems. */
  void trySaving() {
    try {
      save();
    } catch (StoreException e) {
      problems.report(part, String.valueOf(e.getMessage()));
    }
  }
}
