package org.strumcheck.engine;

import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;

/**
 * How a {@link Listener} listens. Start from {@link #DEFAULTS} and use the {@code with} methods.
 *
 * @param a4 the reference pitch in hertz
 */
public record ListenerSettings(
    Instrument instrument,
    Fretboard fretboard,
    double a4,
    Strictness strictness,
    ChordEngine chordEngine,
    DirectionEngine directionEngine) {
  public static final double LOWEST_A4 = 415;
  public static final double HIGHEST_A4 = 466;
  public static final ListenerSettings DEFAULTS =
      new ListenerSettings(
          Instrument.GUITAR,
          Fretboard.STANDARD,
          Pitch.STANDARD_A4,
          Strictness.STRICT,
          ChordEngine.LEARNT,
          DirectionEngine.LEARNT);

  public ListenerSettings {
    if (!(a4 >= LOWEST_A4 && a4 <= HIGHEST_A4)) {
      throw new IllegalArgumentException("A4 must be from 415 to 466 Hz, not " + a4);
    }
  }

  public ListenerSettings withInstrument(Instrument instrument) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }

  public ListenerSettings withFretboard(Fretboard fretboard) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }

  public ListenerSettings withA4(double a4) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }

  public ListenerSettings withStrictness(Strictness strictness) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }

  public ListenerSettings withChordEngine(ChordEngine chordEngine) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }

  public ListenerSettings withDirectionEngine(DirectionEngine directionEngine) {
    return new ListenerSettings(
        instrument, fretboard, a4, strictness, chordEngine, directionEngine);
  }
}
