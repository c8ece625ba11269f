package org.strumcheck.pedal.drill.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.strum.StrumAdvice;

/**
 * A lesson before it starts, or once its goal is met.
 *
 * @param number from 1 to {@code lessons}
 * @param passed whether the goal has ever been met
 * @param met whether it was met just now
 * @param next the next lesson's title; null after the last
 * @param slide counts up every few seconds, since the display shows one thing at a time
 */
public record LessonView(
    Lesson lesson,
    int number,
    int lessons,
    List<Chord> chords,
    boolean passed,
    boolean met,
    @Nullable StrumAdvice advice,
    @Nullable String next,
    int slide)
    implements DrillView {
  /** One that the lesson plays or speaks of. It may have no fingering in the player's tuning. */
  public record Chord(String name, @Nullable Diagram diagram) {}

  @Override
  public List<String> summary() {
    return List.of(
        met
            ? "Lesson " + number + " was passed. " + lesson.goal()
            : "The lesson was not begun. A tap of the right switch starts it");
  }
}
