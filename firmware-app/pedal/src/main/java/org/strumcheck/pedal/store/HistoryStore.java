package org.strumcheck.pedal.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.strumcheck.pedal.base.Problems;

/** What the player has practised since the pedal started. Any thread may call. */
public final class HistoryStore implements AutoCloseable {
  private final Map<List<String>, Integer> bests = new ConcurrentHashMap<>();

  public HistoryStore(Database database, Problems problems) {}

  public void record(Practice practice) {
    if (practice instanceof Practice.Minute minute) {
      bests.merge(List.of(minute.first(), minute.second()), minute.changes(), Math::max);
    }
  }

  public int best(String first, String second) {
    Practice.Minute pair = new Practice.Minute(first, second, 0);
    return bests.getOrDefault(List.of(pair.first(), pair.second()), 0);
  }

  public WeakSpots weakSpots() {
    return WeakSpots.NONE;
  }

  @Override
  public void close() {}
}
