package org.strumcheck.engine.note;

import org.strumcheck.engine.music.Instrument;

/** What each instrument can play. */
final class Range {
  private Range() {}

  /** The lowest pitch to listen for. Each octave down doubles the frame, and blurs fast playing. */
  static double lowestMidi(Instrument instrument) {
    return switch (instrument) {
      case BASS, PIANO, ORGAN, HARP -> 22; // Below a five-string bass's B0.
      case GUITAR, VIOLIN -> 34.5; // Below a seven-string's B1.
    };
  }

  static boolean isFretted(Instrument instrument) {
    return instrument == Instrument.GUITAR || instrument == Instrument.BASS;
  }
}
