package org.strumcheck.pedal.drill.lesson;

import java.util.List;
import org.strumcheck.pedal.drill.framework.DrillView;

/** A lesson before it starts. {@code number} counts from 1 to {@code lessons}. */
public record LessonView(Lesson lesson, int number, int lessons) implements DrillView {
  @Override
  public List<String> summary() {
    return List.of("The lesson was not begun. A tap of the right switch starts it");
  }
}
