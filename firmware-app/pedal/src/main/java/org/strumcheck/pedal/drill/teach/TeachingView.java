package org.strumcheck.pedal.drill.teach;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.Diagram;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The shape that is being taught.
 *
 * @param diagram what to play, with the strings marked that differ from the right shape
 * @param mistake the mistake in words; null for the right shape
 * @param step counts from 1 to {@code steps}: the right shape, then each mistake
 * @param complete whether every step has all its takes; until then none is used
 * @param refusal why the last stroke was not kept, in a few words
 * @param recording whether the takes' audio is being kept
 */
public record TeachingView(
    String name,
    @Nullable Diagram diagram,
    @Nullable String mistake,
    int step,
    int steps,
    int takes,
    int takesWanted,
    boolean complete,
    @Nullable String refusal,
    boolean recording)
    implements DrillView {}
