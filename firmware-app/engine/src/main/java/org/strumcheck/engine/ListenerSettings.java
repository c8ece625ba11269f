package org.strumcheck.engine;

import java.util.List;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;

/**
 * How a {@link Listener} listens. Start from {@link #DEFAULTS} and use the {@code with} methods.
 *
 * @param a4 the reference pitch in hertz
 * @param taught the player's own takes, which the paper's chord engines use
 * @param imprints whether strokes carry an imprint, for which they must ring for half a second
 * @param adaptation what the default engines have learnt of the player; it applies to a guitar only
 */
public record ListenerSettings(
    Instrument instrument,
    Fretboard fretboard,
    double a4,
    Strictness strictness,
    ChordEngine chordEngine,
    DirectionEngine directionEngine,
    ModeEngine modeEngine,
    List<TaughtTake> taught,
    boolean imprints,
    Adaptation adaptation,
    ToneEngine toneEngine) {
  public static final double LOWEST_A4 = 415;
  public static final double HIGHEST_A4 = 466;
  public static final ListenerSettings DEFAULTS =
      new ListenerSettings(
          Instrument.GUITAR,
          Fretboard.STANDARD,
          Pitch.STANDARD_A4,
          Strictness.STRICT,
          ChordEngine.LEARNT,
          DirectionEngine.LEARNT,
          ModeEngine.CONTEXT,
          List.of(),
          false);

  public ListenerSettings {
    taught = List.copyOf(taught);
    if (!(a4 >= LOWEST_A4 && a4 <= HIGHEST_A4)) {
      throw new IllegalArgumentException("A4 must be from 415 to 466 Hz, not " + a4);
    }
  }

  /** Settings for a player of whom nothing has been learnt. */
  public ListenerSettings(
      Instrument instrument,
      Fretboard fretboard,
      double a4,
      Strictness strictness,
      ChordEngine chordEngine,
      DirectionEngine directionEngine,
      ModeEngine modeEngine,
      List<TaughtTake> taught,
      boolean imprints) {
    this(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        Adaptation.NONE,
        ToneEngine.LEARNT);
  }

  Adaptation adaptationInForce() {
    return instrument == Instrument.GUITAR ? adaptation : Adaptation.NONE;
  }

  public ListenerSettings withInstrument(Instrument instrument) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withFretboard(Fretboard fretboard) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withA4(double a4) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withStrictness(Strictness strictness) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withChordEngine(ChordEngine chordEngine) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withDirectionEngine(DirectionEngine directionEngine) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withModeEngine(ModeEngine modeEngine) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withTaught(List<TaughtTake> taught) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withImprints(boolean imprints) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withAdaptation(Adaptation adaptation) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }

  public ListenerSettings withToneEngine(ToneEngine toneEngine) {
    return new ListenerSettings(
        instrument,
        fretboard,
        a4,
        strictness,
        chordEngine,
        directionEngine,
        modeEngine,
        taught,
        imprints,
        adaptation,
        toneEngine);
  }
}
