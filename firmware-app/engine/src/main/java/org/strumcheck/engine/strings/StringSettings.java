package org.strumcheck.engine.strings;

import java.util.List;
import org.strumcheck.engine.music.Pitch;

/**
 * All that listening to single strings has to be told.
 *
 * @param open the open strings from string 6, capo included; empty if it is no guitar
 * @param a4 the reference pitch in hertz
 */
public record StringSettings(List<Pitch> open, double a4) {
  /** Below a five-string bass's B0. */
  private static final double LOWEST = 22;

  /** Semitones that a string may be slack and still be named. */
  private static final double SLACK = 5.5;

  double lowestMidi() {
    return open.stream().mapToDouble(pitch -> pitch.midi() - SLACK).min().orElse(LOWEST);
  }
}
