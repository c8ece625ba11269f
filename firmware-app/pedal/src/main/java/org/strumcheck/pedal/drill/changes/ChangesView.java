package org.strumcheck.pedal.drill.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * A minute of changes.
 *
 * @param playing the chord in hand; null before the first
 * @param chord the one to play next, which is {@code first} or {@code second}
 * @param changes those to the right chord, of which {@code clean} had no flaw
 * @param best the personal best before this minute; 0 if there is none
 * @param bestCleanOnly whether that best was counted the old way, from strictly clean changes only
 */
public record ChangesView(
    String first,
    String second,
    @Nullable ChordCheckView playing,
    ChordCheckView chord,
    @Nullable String soundsAs,
    Phase phase,
    int secondsLeft,
    int changes,
    int clean,
    List<ChangeCount.Flaw> flaws,
    int best,
    boolean bestCleanOnly)
    implements DrillView {
  /** The first chord starts the clock. */
  public enum Phase {
    READY,
    RUNNING,
    DONE
  }

  @Override
  public List<String> summary() {
    String time = phase == Phase.DONE ? "in the minute" : "with " + secondsLeft + " s left";
    return List.of("Changes " + time + ": " + changes + ", of which " + clean + " clean");
  }

  @Override
  public boolean needsOnlyStrokes() {
    return true;
  }
}
