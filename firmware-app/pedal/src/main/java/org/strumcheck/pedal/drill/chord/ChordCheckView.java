package org.strumcheck.pedal.drill.chord;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The target, and the last stroke played at it. What is not known yet is null.
 *
 * @param name the target's chord name, or its shape where it has none
 * @param confidence the chance that the likelier direction is right
 * @param heard the name of the chord that was played
 * @param judged the strokes that got a sure verdict, of which {@code clean} were correct
 * @param advice about the string at fault, where the hand was near the shape
 * @param tip about a slip that passes, but has become a habit
 */
public record ChordCheckView(
    String name,
    @Nullable Diagram diagram,
    @Nullable Direction direction,
    @Nullable Double confidence,
    @Nullable Sweep sweep,
    @Nullable Verdict verdict,
    @Nullable Doubt doubt,
    @Nullable String sentence,
    @Nullable ChordName heard,
    int clean,
    int judged,
    @Nullable Advice advice,
    @Nullable Advice tip)
    implements DrillView {
  @Override
  public List<String> summary() {
    return judged == 0
        ? List.of("No strum of " + name + " was judged")
        : List.of("Clean strums of " + name + ": " + clean + " of " + judged);
  }

  @Override
  public boolean needsOnlyStrokes() {
    return true;
  }
}
