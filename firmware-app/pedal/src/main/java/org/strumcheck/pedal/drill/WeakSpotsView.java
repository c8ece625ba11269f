package org.strumcheck.pedal.drill;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.WeakSpots;

/**
 * The way through the player's weak spots.
 *
 * @param index of the spot in hand; the number of spots once all are done
 * @param chord the one to play now; null when there is no spot in hand
 */
public record WeakSpotsView(
    List<WeakSpots.Spot> spots, int index, @Nullable ChordCheckView chord, int clean, int wanted)
    implements DrillView {}
