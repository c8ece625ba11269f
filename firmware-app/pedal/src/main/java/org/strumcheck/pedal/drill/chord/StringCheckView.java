package org.strumcheck.pedal.drill.chord;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Focus;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.pedal.base.Words;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * A chord, checked string by string.
 *
 * @param diagram null, with no marks, if no shape is known for the chord
 * @param marks one for each string of the shape, from the lowest
 * @param due the string to pick now, 6 to 1; null when all ring
 * @param advice how to mend that string, if it was at fault
 */
public record StringCheckView(
    String name,
    @Nullable Diagram diagram,
    List<StringMark> marks,
    @Nullable Integer due,
    @Nullable Advice advice)
    implements DrillView {
  @Override
  public Focus focus() {
    return Focus.PICKING;
  }

  @Override
  public List<String> summary() {
    return marks.stream()
        .map(mark -> "String " + mark.string() + ": " + Words.of(mark.kind()).replace('-', ' '))
        .toList();
  }
}
