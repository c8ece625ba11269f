package org.strumcheck.pedal.drill.lesson;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.strumcheck.pedal.drill.changes.Changes;
import org.strumcheck.pedal.drill.course.ChangesExercise;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.course.PatternExercise;
import org.strumcheck.pedal.drill.framework.DrillContext;

/**
 * One go at a lesson's goal.
 *
 * @param done how far it has got towards {@code wanted}
 * @param settled false while there is more to play even if it has got there
 */
record Attempt(Exercise exercise, IntSupplier done, int wanted, BooleanSupplier settled) {
  /** Slow enough to think about each stroke. The menu changes it. */
  static final int TEMPO = 60;

  static Attempt at(Lesson lesson, DrillContext context) {
    int wanted = lesson.wanted();
    if (lesson.pattern() != null) {
      PatternExercise bars = new PatternExercise(context, lesson.pattern(), lesson.chords(), TEMPO);
      return new Attempt(bars, bars::keptBars, wanted, () -> true);
    }
    if (lesson.drill().equals(Changes.TYPE.id())) {
      // The minute runs to its end, so that it can be a best.
      ChangesExercise minute = new ChangesExercise(context, lesson.chords());
      return new Attempt(
          minute,
          minute::changes,
          wanted,
          () -> minute.minutes().stream().anyMatch(changes -> changes >= wanted));
    }
    ChordsExercise chords = new ChordsExercise(context, lesson);
    return new Attempt(
        chords, () -> chords.cleanChords(wanted), wanted * lesson.steps().size(), () -> true);
  }

  boolean isMet() {
    return done.getAsInt() >= wanted && settled.getAsBoolean();
  }
}
