package org.strumcheck.engine.note;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.music.Pitch;

/**
 * What the networks made of an onset.
 *
 * @param stroke whether it was a stroke, and so no note
 * @param pitch the pitch that was struck, if they heard just one
 * @param pitches all that they heard; null if the gesture was dropped unheard
 */
public record Played(boolean stroke, @Nullable Pitch pitch, @Nullable Evidence pitches) {
  public static final Played UNKNOWN = new Played(false, null, null);
}
