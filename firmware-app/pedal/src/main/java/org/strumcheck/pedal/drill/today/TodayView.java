package org.strumcheck.pedal.drill.today;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.store.PractisedDays;

/**
 * Today, between its exercises.
 *
 * @param at the item that is coming, or that has just ended, from 0
 * @param results so far, of the items that were played for long enough
 * @param slide at the end it counts up every few seconds, since the display shows one thing at a
 *     time
 */
public record TodayView(
    Phase phase, List<Item> items, int at, List<Result> results, PractisedDays days, int slide)
    implements DrillView {
  /** The middle two last a few seconds. */
  public enum Phase {
    READY,
    COMING,
    RESULT,
    DONE
  }

  /** The parts of the routine. Only a song's is a title; the others' texts may name chords. */
  public enum Kind {
    TUNE,
    CHORD,
    CHANGE,
    PATTERN,
    SONG
  }

  /** One part, and what is played in it. */
  public record Item(Kind kind, String what) {}

  /**
   * How one went.
   *
   * @param label with {@code figure}, the gist for the display
   */
  public record Result(Kind kind, String label, String figure, String sentence, boolean improved) {}

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        phase == Phase.DONE
            ? "Today was finished"
            : "Today stopped at part " + (at + 1) + " of " + items.size());
    results.forEach(result -> lines.add(result.sentence()));
    return lines;
  }
}
