package org.strumcheck.pedal.store;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The keys whose values have changed since they were last written. Any thread may call. */
final class Unsaved<K> {
  private final Set<K> keys = ConcurrentHashMap.newKeySet();

  /** Never waits. */
  void add(K key) {
    keys.add(key);
  }

  /** Hands any keys to the writer, and keeps them for next time if it fails. */
  synchronized void flush(Consumer<List<K>> writer) {
    List<K> due = List.copyOf(keys);
    if (due.isEmpty()) {
      return;
    }
    // Cleared before the values are read, so that a change made meanwhile is saved next time.
    due.forEach(keys::remove);
    try {
      writer.accept(due);
    } catch (StoreException e) {
      keys.addAll(due);
      throw new StoreException("Changes apply for now, but are not saved. " + e.getMessage(), e);
    }
  }
}
