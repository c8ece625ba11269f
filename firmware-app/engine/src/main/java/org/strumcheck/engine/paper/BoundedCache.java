package org.strumcheck.engine.paper;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Makes values on demand, and forgets the one unused for longest when it is full. */
final class BoundedCache<K, V> {
  private final Map<K, V> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Function<K, V> maker;

  BoundedCache(int capacity, Function<K, V> maker) {
    this.capacity = capacity;
    this.maker = maker;
  }

  synchronized V get(K key) {
    V value = leastRecentFirst.computeIfAbsent(key, maker);
    if (leastRecentFirst.size() > capacity) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
    return value;
  }
}
