package org.strumcheck.engine.event;

/**
 * Something that the listener heard. Events are immutable. Their times are in seconds since the
 * first sample, and come from counting samples, never from a clock.
 */
public sealed interface Event
    permits DeadString,
        ModeChunk,
        Motion,
        Note,
        OpenStrings,
        Pick,
        PitchReading,
        Stroke,
        TunerReading {

  /** When the sound began. */
  double time();
}
