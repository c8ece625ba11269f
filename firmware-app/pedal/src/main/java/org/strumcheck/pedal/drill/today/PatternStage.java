package org.strumcheck.pedal.drill.today;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.course.PatternExercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.strum.StrumAdvice;

/** Two minutes of a strum pattern. */
record PatternStage(PatternExercise exercise, Rung rung, DrillContext pedal) implements Stage {
  static final int SECONDS = 120;

  @Override
  public String goal() {
    return "Strum with the click";
  }

  @Override
  public double progress() {
    return exercise.seconds() / SECONDS;
  }

  @Override
  public TodayView.@Nullable Result conclude() {
    StrumAdvice advice = exercise.advice();
    if (advice == null) {
      return null;
    }
    boolean climbed = Rung.climb(exercise.keptBars(), exercise.bars(), pedal);
    String sentence =
        "%s: %d of %d bars with every stroke%s. %s"
            .formatted(
                rung.name(),
                exercise.keptBars(),
                exercise.bars(),
                climbed ? ", so the next pattern is a step up" : "",
                advice.sentence());
    return new TodayView.Result(
        TodayView.Kind.PATTERN, climbed ? "Step up" : "Strum", advice.brief(), sentence, climbed);
  }
}
