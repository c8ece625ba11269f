package org.strumcheck.lab.scene;

import java.util.List;

/** A few seconds of audio to learn from, with what is known about it. */
@SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy or box.
public record Scene(
    float[] audio, List<TrueGesture> gestures, List<TrueNote> notes, Labels labels) {
  public static final double SECONDS = 6;

  /** How far the truth can be trusted. */
  public enum Labels {
    /** Assembled here, so everything is known exactly. */
    EXACT,
    /** A real take with every note listed, but not its scratches. */
    NOTES,
    /** A real take with every stroke listed, roughly timed, and no notes. */
    STROKES
  }
}
