package org.strumcheck.engine.tone;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;

/**
 * How a note sounded.
 *
 * @param toneDb the harmonic-to-noise ratio; null if the note was too short to measure
 * @param bowing set on a violin only
 */
public record Tone(
    @Nullable Double toneDb, Set<Technique> techniques, Note.@Nullable Bowing bowing) {}
