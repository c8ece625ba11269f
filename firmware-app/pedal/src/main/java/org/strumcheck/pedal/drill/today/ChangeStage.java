package org.strumcheck.pedal.drill.today;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.course.ChangesExercise;

/** Two minutes of one change. */
record ChangeStage(ChangesExercise exercise, String pair) implements Stage {
  static final int MINUTES = 2;

  /** The minutes, the rest between them, and a slow start to each. */
  private static final double LONGEST_SECONDS = 170;

  @Override
  public String goal() {
    return "Change back and forth: two rounds of a minute";
  }

  @Override
  public double progress() {
    return exercise.minutes().size() >= MINUTES ? 1 : exercise.seconds() / LONGEST_SECONDS;
  }

  @Override
  public TodayView.@Nullable Result conclude() {
    List<Integer> minutes = exercise.minutes();
    if (minutes.isEmpty()) {
      return null;
    }
    int now = Collections.max(minutes);
    int before = exercise.bestBefore() > 0 ? exercise.bestBefore() : minutes.get(0);
    String against =
        now > before ? ", up from " + before : now < before ? "; your best is " + before : "";
    return new TodayView.Result(
        TodayView.Kind.CHANGE,
        "Changes",
        String.valueOf(now),
        pair + ": " + now + " in a minute" + against,
        now > before);
  }
}
