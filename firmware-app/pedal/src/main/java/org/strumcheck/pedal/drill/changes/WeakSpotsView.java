package org.strumcheck.pedal.drill.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.store.WeakSpots;

/**
 * The way through the player's weak spots.
 *
 * @param index of the spot in hand; the number of spots once all are done
 * @param playing the chord that a change leaves, once it is in hand
 * @param chord the one to play now; null when there is no spot in hand
 * @param played the right chords at this spot, of which {@code wanted} finish it
 */
public record WeakSpotsView(
    List<WeakSpots.Spot> spots,
    int index,
    @Nullable ChordCheckView playing,
    @Nullable ChordCheckView chord,
    int played,
    int clean,
    List<ChangeCount.Flaw> flaws,
    int wanted)
    implements DrillView {
  @Override
  public List<String> summary() {
    if (spots.isEmpty()) {
      return List.of("The history shows no weak spots");
    }
    String done = "Weak spots finished: " + index + " of " + spots.size();
    return chord == null
        ? List.of(done)
        : List.of(
            done, "Stopped at " + chord.name() + ", with " + played + " of " + wanted + " played");
  }
}
