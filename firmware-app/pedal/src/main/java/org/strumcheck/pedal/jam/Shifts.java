package org.strumcheck.pedal.jam;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Has bars shifted ahead of their time, and keeps the last few. */
final class Shifts {
  /** Two parts, for this bar and the next. */
  private static final int KEPT = 4;

  private final Map<Loop.Source, CompletableFuture<Take>> recent = new LinkedHashMap<>();
  private final Executor executor;
  private final int sampleRate;

  Shifts(Executor executor, int sampleRate) {
    this.executor = executor;
    this.sampleRate = sampleRate;
  }

  /** Never waits. Null until the work, which the first call starts, is done. */
  @Nullable Take ask(Loop.@Nullable Source source) {
    if (source == null) {
      return null;
    }
    if (source.semitones() == 0) {
      return source.take();
    }
    CompletableFuture<Take> work = recent.remove(source);
    if (work == null) {
      work =
          CompletableFuture.supplyAsync(
              () -> source.take().shifted(source.semitones(), sampleRate), executor);
    }
    recent.put(source, work);
    if (recent.size() > KEPT) {
      recent.keySet().remove(recent.keySet().iterator().next());
    }
    return work.isDone() ? work.join() : null;
  }
}
