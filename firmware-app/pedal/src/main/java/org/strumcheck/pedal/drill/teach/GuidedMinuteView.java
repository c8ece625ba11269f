package org.strumcheck.pedal.drill.teach;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.teach.Trial;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * What to play for the pedal to learn from, and at the end what came of it.
 *
 * @param step counts from 1 to {@code steps}
 * @param alternates whether this step's strokes go down and up, or all down
 * @param next the stroke to play now
 * @param refusal why the last stroke did not count, in a few words
 * @param outcome null until the last step is over
 */
public record GuidedMinuteView(
    String name,
    @Nullable Diagram diagram,
    int step,
    int steps,
    boolean alternates,
    Direction next,
    int strokes,
    int strokesWanted,
    @Nullable String refusal,
    @Nullable Outcome outcome)
    implements DrillView {
  /** How each part did on the strokes that were held back. */
  public record Outcome(Trial hand, Trial guitar) {}
}
