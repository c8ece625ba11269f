package org.strumcheck.pedal.drill.song;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.song.Progression;

/**
 * A finished round.
 *
 * @param toPractise its costliest changes, as pairs of chords; null if it had none
 */
record Outcome(SongResult result, @Nullable Progression toPractise) {}
