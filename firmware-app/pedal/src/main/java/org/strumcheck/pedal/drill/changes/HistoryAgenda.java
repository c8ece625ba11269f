package org.strumcheck.pedal.drill.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.store.WeakSpots;

/** The weak spots that the history shows, named as they sound. */
final class HistoryAgenda implements Agenda {
  private final DrillContext context;
  private @Nullable Goal latest;

  HistoryAgenda(DrillContext context) {
    this.context = context;
  }

  @Override
  public List<WeakSpots.Spot> spots() {
    latest = null;
    return context.weakSpots().spots();
  }

  @Override
  public boolean isCurrent() {
    return latest == null || latest.isFor(latest.target(), context.settings());
  }

  @Override
  public Goal goal(String chord) {
    latest = Goal.of(Target.parse(chord), context.settings());
    return latest;
  }
}
