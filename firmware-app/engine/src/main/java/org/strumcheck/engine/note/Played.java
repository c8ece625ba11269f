package org.strumcheck.engine.note;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;

/**
 * What the networks made of an onset.
 *
 * @param stroke whether it was a stroke
 * @param pitches all that they heard; null if the gesture was dropped unheard
 */
public record Played(boolean stroke, @Nullable Evidence pitches) {
  public static final Played UNKNOWN = new Played(false, null);
}
