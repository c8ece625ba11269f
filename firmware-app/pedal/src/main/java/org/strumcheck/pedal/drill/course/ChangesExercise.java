package org.strumcheck.pedal.drill.course;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.changes.Changes;
import org.strumcheck.pedal.drill.changes.ChangesView;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Stomp;

/** Minutes of changes, with a rest between them. */
public final class ChangesExercise extends Exercise {
  /** To read the count and shake the hand out. */
  private static final double REST_SECONDS = 8;

  private final List<Integer> minutes = new ArrayList<>();
  private int changes;
  private int bestBefore;
  private @Nullable Double endedAt;

  public ChangesExercise(DrillContext pedal, String pair) {
    super(pedal, context -> Changes.begin(context, pair));
  }

  @Override
  protected void watch(DrillView shown) {
    ChangesView view = (ChangesView) shown;
    changes = view.changes();
    bestBefore = minutes.isEmpty() ? view.best() : bestBefore;
    if (view.phase() != ChangesView.Phase.DONE) {
      endedAt = null;
    } else if (endedAt == null) {
      endedAt = seconds();
      minutes.add(changes);
    } else if (seconds() - endedAt > REST_SECONDS) {
      tap(Stomp.Foot.RIGHT);
    }
  }

  /** In the minute that is under way, or has just ended. */
  public int changes() {
    return changes;
  }

  /** The count of each finished minute. */
  public List<Integer> minutes() {
    return List.copyOf(minutes);
  }

  /** 0 if the player had none. */
  public int bestBefore() {
    return bestBefore;
  }
}
