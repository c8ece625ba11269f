package org.strumcheck.pedal.drill.lead;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The lead drill. What is not known yet is null.
 *
 * @param targetCents how far to bend; 0 when practising clean notes
 * @param note the note that was picked, and {@code goal} the one to bend it to
 * @param trace cents above the picked pitch, every 40 ms up to the latest; null where none sounded
 * @param judged the notes that got a verdict, of which {@code clean} were correct
 */
public record LeadView(
    int targetCents,
    @Nullable String note,
    @Nullable String goal,
    List<@Nullable Integer> trace,
    @Nullable Verdict verdict,
    String sentence,
    @Nullable Long toneDb,
    int clean,
    int judged)
    implements DrillView {
  /** The length of a full trace. */
  public static final int TRACE_POINTS = 64;

  /** A bend this near is in tune to most ears. */
  public static final int IN_TUNE_CENTS = 15;

  @Override
  public List<String> summary() {
    if (judged == 0) {
      return List.of(targetCents == 0 ? "No single note was judged" : "No bend was judged");
    }
    return List.of(
        (targetCents == 0 ? "Clean notes: " : "Bends in tune: ") + clean + " of " + judged);
  }
}
