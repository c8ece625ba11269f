package org.strumcheck.engine.tone;

import java.util.EnumSet;
import java.util.Set;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;

/**
 * Tone and timbre, after Schutz and Slock, "Toward the detection of interpretation effects and
 * playing defects". Positions count analysis samples. It allocates only its answers.
 */
public final class ToneAnalyser {
  /** Nothing later than this after a note's start is read, so there is no need to wait longer. */
  public static final int SPAN = Analysis.samples(0.6);

  /** The attack is noise on every instrument, and says nothing of the tone. */
  private static final int ATTACK = Analysis.samples(0.04);

  private static final int BOW_ATTACK = Analysis.samples(0.1);

  /** The paper's limits for a good and a very bad note, in a silent room. */
  private static final double GOOD_BOWING_DB = 18;

  private static final double POOR_BOWING_DB = 8;

  /** The paper reads the pedal's floor from here on, when the hammer's thump has gone. */
  private static final int PEDAL_FROM = Analysis.samples(0.25);

  /** Undamped strings ring in sympathy and raise the floor between the partials to this. */
  private static final double PEDAL_FLOOR_DB = -20;

  /** Their floor is spread over the keyboard; the case's own rumble has a pole nearer to 1. */
  private static final double PEDAL_MOST_POLE = 0.95;

  /** Above G4, free strings die away as fast as muted ones do lower down. */
  private static final double HIGHEST_MUTED_HERTZ = 400;

  /** A sweep shorter than this is one attack. A longer one decays from its last string. */
  private static final int QUICK_SWEEP = Analysis.samples(0.07);

  private final Decomposition decomposition = new Decomposition();
  private final Envelopes envelopes = new Envelopes();
  private final Background background = new Background();

  /** The history must hold the note up to {@code end}, and the half second before it. */
  public Tone note(SampleHistory history, long start, long end, double hertz, Instrument played) {
    long last = Math.min(end, start + SPAN);
    Set<Technique> techniques = EnumSet.noneOf(Technique.class);
    if (played == Instrument.GUITAR || played == Instrument.BASS) {
      envelopes.measure(history, start, last, hertz);
      addTouch(techniques, hertz, played);
    } else if (played == Instrument.PIANO && isPedalled(history, start, last, hertz)) {
      techniques.add(Technique.SUSTAIN_PEDAL);
    }
    boolean bowed = played == Instrument.VIOLIN;
    long steady = start + Math.min(bowed ? BOW_ATTACK : ATTACK, (last - start) / 4);
    if (!decomposition.analyse(history, steady, last, hertz)) {
      return new Tone(null, techniques, null);
    }
    return new Tone(
        decomposition.synthesisToNoiseDb(), techniques, bowed ? bowing(history, start) : null);
  }

  /** The techniques of a stroke, which is {@code pitched} if any string was heard to ring. */
  public Set<Technique> chord(
      SampleHistory history, Span span, boolean pitched, Instrument played) {
    if (played != Instrument.GUITAR && played != Instrument.BASS) {
      return Set.of();
    }
    boolean quick = span.lastString() - span.start() < QUICK_SWEEP;
    envelopes.measure(history, quick ? span.start() : span.lastString(), span.end(), 0);
    if (Touch.isDead(envelopes)) {
      return Set.of(pitched ? Technique.PALM_MUTE : Technique.DEAD);
    }
    return Touch.isPalmMuted(envelopes) ? Set.of(Technique.PALM_MUTE) : Set.of();
  }

  private void addTouch(Set<Technique> techniques, double hertz, Instrument played) {
    if (Touch.isDead(envelopes)) {
      techniques.add(Technique.DEAD);
    } else if (played == Instrument.BASS && Touch.isSlapped(envelopes)) {
      techniques.add(Technique.SLAP);
    } else if (Touch.buzzes(envelopes)) {
      techniques.add(Technique.BUZZ);
    } else if (hertz < HIGHEST_MUTED_HERTZ && Touch.isPalmMuted(envelopes)) {
      techniques.add(Technique.PALM_MUTE);
    }
  }

  private Note.Bowing bowing(SampleHistory history, long start) {
    double cleanDb = -ownNoiseDb(history, start);
    return cleanDb > GOOD_BOWING_DB
        ? Note.Bowing.GOOD
        : cleanDb < POOR_BOWING_DB ? Note.Bowing.POOR : Note.Bowing.FAIR;
  }

  private boolean isPedalled(SampleHistory history, long start, long end, double hertz) {
    return decomposition.analyse(history, start + PEDAL_FROM, end, hertz)
        && ownNoiseDb(history, start) > PEDAL_FLOOR_DB
        && decomposition.residualPole() < PEDAL_MOST_POLE;
  }

  /** The last residual without the background, against the harmonics. */
  private double ownNoiseDb(SampleHistory history, long start) {
    double harmonics = decomposition.harmonicPower();
    double own = decomposition.residualPower() - background.before(history, start, harmonics);
    return 10 * Math.log10(Math.max(own, Float.MIN_NORMAL) / harmonics);
  }
}
