package org.strumcheck.engine.note;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;

/** The pitch that an onset brought, by YIN and by the spectrum, and whether it can be trusted. */
final class Strike {
  /** The frames after the onset that are past its click and before any ornament. */
  private static final int FIRST = 3;

  private static final int LAST = 11;

  /** The aperiodicity of one string alone. */
  private static final double CLEAN = 0.05;

  /** Up to this aperiodicity YIN is still a witness for the spectrum's pitch. */
  private static final double ROUGH = 0.45;

  /** YIN's pitch stands if it fits the new partials nearly as well as the best does. */
  private static final double GOOD_FIT = 0.9;

  /** The contrast that the spectrum needs to name a pitch by itself. */
  private static final double CLEAR_CONTRAST = 0.72;

  /** Nothing was ringing if the level was below this share, so YIN has the new note alone. */
  private static final double FROM_QUIET = 0.2;

  /** The share of all new power on one pitch's partials that no chord reaches. */
  private static final double ALONE = 0.8;

  private static final double LEAST_CONTRAST = 0.58;

  private static final double DISTINCT_CONTRAST = 0.8;

  /**
   * A lower pitch's partials lie so close that a whole chord fits them. A bass plays few chords.
   */
  private static final double LOWEST_ALONE = 49.5;

  /** Semitones. Nearer than this, the network has heard the same note after a bend. */
  private static final double ANOTHER_NOTE = 1.5;

  private final Contour contour;
  private final StruckPitch spectrum;
  private double midi;
  private double aperiodicity;
  private boolean witnessed;
  private boolean audible;
  private Instrument instrument = Instrument.GUITAR;

  Strike(SampleHistory history, Contour contour) {
    this.contour = contour;
    spectrum = new StruckPitch(history);
  }

  /** Weighs the sound from position {@code onset} up to {@code limit}. */
  void measure(long onset, long limit, NoteSettings settings) {
    long at = Contour.frameAt(onset);
    long to = Math.max(at + FIRST + 1, Math.min(at + LAST, Contour.frameAt(limit) - 1));
    double heard = contour.medianMidi(at + FIRST, to);
    aperiodicity = contour.medianAperiodicity(at + FIRST, to);
    spectrum.measure(onset, limit, Range.lowestMidi(settings.instrument()), settings.a4());
    boolean fromQuiet = contour.level(at - FIRST) < FROM_QUIET * contour.level(at + FIRST + 1);
    boolean same = aperiodicity < ROUGH && Math.abs(heard - spectrum.midi()) < 1;
    boolean stands =
        aperiodicity < Contour.PITCHED
            && (spectrum.fit(heard) > GOOD_FIT
                || (fromQuiet && aperiodicity < CLEAN && heard > spectrum.midi()));
    witnessed = same || stands;
    instrument = settings.instrument();
    audible = heard > 0;
    midi = witnessed && aperiodicity < Contour.PITCHED ? heard : spectrum.midi();
  }

  /** Where neither finds a clean pitch, the guitar's pitch network has the last word. */
  void consult(@Nullable Pitch learnt) {
    if (learnt != null
        && instrument == Instrument.GUITAR
        && !isClean()
        && Math.abs(learnt.midi() - midi) > ANOTHER_NOTE) {
      midi = spectrum.bestNear(learnt.midi());
      witnessed = false;
    }
  }

  double midi() {
    return midi;
  }

  boolean isPitched() {
    return audible && (witnessed || spectrum.contrast() > CLEAR_CONTRAST);
  }

  /** Whether the spectrum has a pitch at all, if too rough a one to name unaided. */
  boolean isLegible() {
    return spectrum.contrast() > LEAST_CONTRAST;
  }

  boolean isClean() {
    return witnessed && aperiodicity < CLEAN;
  }

  /** Whether the new partials stand far above all between them. */
  boolean isDistinct() {
    return spectrum.contrast() > DISTINCT_CONTRAST;
  }

  /** Whether YIN and the spectrum agree. */
  boolean isWitnessed() {
    return witnessed;
  }

  /** Whether nothing but this pitch is new. */
  boolean isAlone() {
    return isDistinct()
        && spectrum.hasFundamental()
        && spectrum.shareOfNew(midi) > ALONE
        && Math.abs(midi - spectrum.midi()) < 1
        && (midi > LOWEST_ALONE || instrument == Instrument.BASS);
  }

  /** The share of the power after the onset that this pitch has gained. */
  double newShare() {
    return spectrum.newShare(midi);
  }
}
