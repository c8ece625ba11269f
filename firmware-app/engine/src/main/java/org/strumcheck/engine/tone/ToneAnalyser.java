package org.strumcheck.engine.tone;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.net.Classifier;

/**
 * Tone and touch, after Schutz and Slock, "Toward the detection of interpretation effects and
 * playing defects", with classifiers in place of its limits. Positions count analysis samples.
 */
public final class ToneAnalyser {
  /** Nothing later than this after a note's start is read, so there is no need to wait longer. */
  public static final int SPAN = Analysis.samples(0.6);

  /** The attack is noise on every instrument, and says nothing of the tone. */
  private static final int ATTACK = Analysis.samples(0.04);

  private static final int BOW_ATTACK = Analysis.samples(0.1);

  private static final double EVEN = 0.5;

  /** A word is given when the chance of plain playing is below this. */
  private static final double UNLIKELY_PLAIN = 0.35;

  /** A stroke is worth hearing out while the chance that it is plain is below this. */
  private static final double SURELY_PLAIN = 0.8;

  /** Between this chance of a clean bow and even odds, the bowing is fair. */
  private static final double POOR_BOWING = 0.1;

  /** The string hits the frets. Fingers on a mellow bass stay 15 dB below this. */
  private static final double SLAP_TREBLE_DB = -25;

  /** The fingered notes of one bright bass seldom differ by this much. */
  private static final double SLAP_OVER_USUAL_DB = 10;

  private static final double NO_SLAP = 0.02;

  private final Decomposition decomposition = new Decomposition();
  private final PaperTone paperRules = new PaperTone(decomposition);
  private final TouchFeatures plucked = new TouchFeatures();
  private final HeldFeatures bowed = HeldFeatures.ofBowing();
  private final HeldFeatures hammered = HeldFeatures.ofPiano();
  private @Nullable Map<Touch, Classifier> classifiers;
  private Instrument lastPlayed = Instrument.GUITAR;
  private boolean paper;

  /** Whether the bow and the pedal are judged by the paper's rules. */
  public void followPaper(boolean follow) {
    paper = follow;
  }

  /** For the lab, which leaves instruments out of training. */
  public void use(Map<Touch, Classifier> others) {
    classifiers = others;
  }

  /** The history must hold the note up to {@code end}, and the half second before it. */
  public Tone note(SampleHistory history, long start, long end, double hertz, Instrument played) {
    long last = Math.min(end, start + SPAN);
    double toneDb = toneDb(history, start, last, hertz, played);
    if (played != lastPlayed) {
      plucked.forgetUsual();
      lastPlayed = played;
    }
    Set<Technique> techniques = Set.of();
    Note.Bowing bowing = null;
    if (isFretted(played)) {
      boolean bass = played == Instrument.BASS;
      techniques = touch(plucked.note(history, start, last, hertz, bass, toneDb), bass);
    } else if (played == Instrument.PIANO) {
      boolean pedalled =
          paper
              ? paperRules.isPedalled(history, start, last, hertz)
              : plain(Touch.PEDAL, hammered.of(history, start, last, hertz, toneDb)) < EVEN;
      techniques = pedalled ? Set.of(Technique.SUSTAIN_PEDAL) : Set.of();
    } else if (played == Instrument.VIOLIN && !Double.isNaN(toneDb)) {
      bowing =
          paper
              ? paperRules.bowing(history, start)
              : bowing(bowed.of(history, start, last, hertz, toneDb));
    }
    return new Tone(Double.isNaN(toneDb) ? null : toneDb, techniques, bowing);
  }

  /** The harmonic-to-noise ratio; not a number if the note is too short to measure. */
  public double toneDb(
      SampleHistory history, long start, long end, double hertz, Instrument played) {
    long attack = Math.min(played == Instrument.VIOLIN ? BOW_ATTACK : ATTACK, (end - start) / 4);
    return decomposition.analyse(history, start + attack, end, hertz)
        ? decomposition.synthesisToNoiseDb()
        : Double.NaN;
  }

  /** The techniques of a stroke, which is {@code pitched} if any string was heard to ring. */
  public Set<Technique> chord(
      SampleHistory history, Span span, boolean pitched, Instrument played) {
    Technique word = isFretted(played) ? word(Touch.STROKE, plucked.stroke(history, span)) : null;
    return word == null ? Set.of() : Set.of(pitched ? Technique.PALM_MUTE : word);
  }

  /** Whether a stroke has to be heard for longer before its techniques are known. */
  public boolean mayBeMuted(SampleHistory history, Span span) {
    double[] features = plucked.stroke(history, span);
    return features == null || plain(Touch.STROKE, features) < SURELY_PLAIN;
  }

  /** Whether one of the {@link Thuds} was a dead string. */
  public boolean isDead(double[] thud) {
    return plain(Touch.THUD, thud) < EVEN;
  }

  public static boolean isFretted(Instrument played) {
    return played == Instrument.GUITAR || played == Instrument.BASS;
  }

  private Set<Technique> touch(double @Nullable [] features, boolean bass) {
    if (features == null) {
      return Set.of();
    }
    Technique word = word(Touch.NOTE, features);
    if (bass && word != Technique.PALM_MUTE && isSlapped(features)) {
      if (!plucked.knowsUsual()) {
        // Or else a bright bass would never have a plain note to be held against.
        plucked.takeAsUsual();
      }
      return Set.of(Technique.SLAP);
    }
    if (word == null || word == Technique.SLAP) {
      plucked.takeAsUsual();
      return Set.of();
    }
    return Set.of(word);
  }

  /** The classifier has heard only made slaps, and misses most real ones. So it has only a veto. */
  private boolean isSlapped(double[] features) {
    return plucked.attackTrebleDb() > SLAP_TREBLE_DB
        && (!plucked.knowsUsual()
            || plucked.attackTrebleDb() > plucked.usualAttackTrebleDb() + SLAP_OVER_USUAL_DB)
        && classifier(Touch.NOTE).chance(Technique.SLAP.name(), features) > NO_SLAP;
  }

  private @Nullable Technique word(Touch question, double @Nullable [] features) {
    if (features == null || plain(question, features) > UNLIKELY_PLAIN) {
      return null;
    }
    String label = classifier(question).likeliest(features);
    return label.equals(Touch.PLAIN) ? null : Technique.valueOf(label);
  }

  private Note.@Nullable Bowing bowing(double @Nullable [] features) {
    if (features == null) {
      return null;
    }
    double clean = plain(Touch.BOWING, features);
    return clean > EVEN
        ? Note.Bowing.GOOD
        : clean < POOR_BOWING ? Note.Bowing.POOR : Note.Bowing.FAIR;
  }

  /** The chance of plain playing. What is too short to measure gets the benefit of the doubt. */
  private double plain(Touch question, double @Nullable [] features) {
    return features == null ? 1 : classifier(question).chance(Touch.PLAIN, features);
  }

  private Classifier classifier(Touch question) {
    return Objects.requireNonNull(
        Objects.requireNonNullElseGet(classifiers, Touch::shipped).get(question));
  }
}
