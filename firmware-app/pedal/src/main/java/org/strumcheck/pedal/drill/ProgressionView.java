package org.strumcheck.pedal.drill;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chord to play now, and those that follow.
 *
 * @param chord named as it is written and fingered
 * @param soundsAs null unless a capo or the tuning makes it another chord
 * @param step counts from 1 to {@code steps}
 * @param rounds how often the last chord has been played cleanly
 */
public record ProgressionView(
    String title,
    ChordCheckView chord,
    @Nullable String soundsAs,
    int capo,
    int step,
    int steps,
    List<String> coming,
    int rounds)
    implements DrillView {}
