package org.strumcheck.engine.note;

import org.strumcheck.engine.music.Instrument;

/** What each instrument can play. */
public final class Range {
  private Range() {}

  /** The lowest pitch to listen for. Each octave down doubles the frame, and blurs fast playing. */
  static double lowestMidi(Instrument instrument) {
    // Below a five-string bass's B0, or a seven-string's B1.
    return isDeep(instrument) ? 22 : 34.5;
  }

  static boolean isDeep(Instrument instrument) {
    return instrument != Instrument.GUITAR && instrument != Instrument.VIOLIN;
  }

  /** Whether it can sound without an attack, and without dying away. */
  public static boolean sustains(Instrument instrument) {
    return instrument == Instrument.VIOLIN || instrument == Instrument.ORGAN;
  }

  static boolean isFretted(Instrument instrument) {
    return instrument == Instrument.GUITAR || instrument == Instrument.BASS;
  }
}
