package org.strumcheck.engine;

/** What a {@link Listener} attends to besides strokes and notes. Each costs time while it is on. */
public enum Focus {
  /** Nothing more. */
  PLAYING,
  /** A {@code TunerReading} while one string rings, and {@code OpenStrings} after a strum. */
  TUNING,
  /** A {@code Pick} for each string that is picked, while those before it ring on. */
  PICKING
}
