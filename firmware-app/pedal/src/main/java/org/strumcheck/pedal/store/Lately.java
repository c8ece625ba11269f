package org.strumcheck.pedal.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The totals of the last few days on which there was practice. */
public final class Lately {
  static final Lately NONE = new Lately(Map.of());

  private final Map<Measure, Aggregate> totals;

  Lately(Map<Measure, Aggregate> totals) {
    this.totals = Map.copyOf(totals);
  }

  /** 1 for each clean strum of a chord, named as it sounds, and 0 for each other. */
  public @Nullable Aggregate strums(String chord) {
    return totals.get(new Measure(Measure.Kind.STROKE, chord, ""));
  }

  /** Milliseconds after the beat. */
  public @Nullable Aggregate timing() {
    return totals.get(Measure.TIMING);
  }
}
