package org.strumcheck.engine.tone;

import static org.strumcheck.engine.tone.Envelopes.AIR;
import static org.strumcheck.engine.tone.Envelopes.EARLY;
import static org.strumcheck.engine.tone.Envelopes.OVERTONES;
import static org.strumcheck.engine.tone.Envelopes.TREBLE;
import static org.strumcheck.engine.tone.Envelopes.WHOLE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;

/**
 * How the bands of a plucked note or a stroke decay, and for a note how it differs from the
 * instrument's recent plain notes. Brightness alone is left out, since it says more of the
 * instrument than of the touch. Positions count analysis samples.
 */
public final class TouchFeatures {
  /** A stroke is decided 220 ms after its last string. */
  private static final int STROKE_STAGES = 6;

  public static final List<String> OF_STROKE =
      Values.named(Envelopes.names(STROKE_STAGES, false), "frames");
  public static final List<String> OF_NOTE =
      Values.named(
          Envelopes.names(Envelopes.STAGE_COUNT, false),
          "frames",
          "octave",
          "bass",
          "tone",
          "usual-known",
          "octave-over-usual",
          "treble-over-usual",
          "air-over-usual",
          "attack-over-usual",
          "fall-over-usual",
          "darkening-over-usual");

  /** In less than 80 ms nothing can be told. */
  private static final int LEAST_FRAMES = 5;

  /** A sweep shorter than this is one attack. A longer one decays from its last string. */
  private static final int QUICK_SWEEP = Analysis.samples(0.07);

  /** A chord has no one pitch, so its overtones are counted from the open A string. */
  private static final double CHORD_HERTZ = 110;

  /** The latest plain note's share in what is usual. */
  private static final double FRESHNESS = 0.3;

  private static final int TRAITS = 6;
  private static final int ATTACK_TREBLE = 3;
  private static final int SETTLED = 3;

  private final Envelopes envelopes = new Envelopes();
  private final Values ofStroke = new Values(OF_STROKE);
  private final double[] usual = new double[TRAITS];
  private final double[] latest = new double[TRAITS];

  public TouchFeatures() {
    forgetUsual();
  }

  /** Null if the note is too short. {@code toneDb} is not a number if it is unknown. */
  public double @Nullable [] note(
      SampleHistory history, long start, long end, double hertz, boolean bass, double toneDb) {
    envelopes.measure(history, start, end, hertz);
    if (envelopes.frames() < LEAST_FRAMES) {
      return null;
    }
    double octave = Math.log(hertz) / Math.log(2);
    Values values = new Values(OF_NOTE);
    envelopes.describe(Envelopes.STAGE_COUNT, false, values);
    values.add(envelopes.frames(), octave, bass ? 1 : 0, toneDb, knowsUsual() ? 1 : 0);
    double attack =
        Math.pow(10, envelopes.level(TREBLE, 0) / 10) + Math.pow(10, envelopes.level(AIR, 0) / 10);
    latest[0] = octave;
    latest[1] = envelopes.share(TREBLE);
    latest[2] = envelopes.share(AIR);
    latest[ATTACK_TREBLE] = 10 * Math.log10(attack) - envelopes.level(WHOLE, 0);
    latest[4] = envelopes.level(WHOLE, SETTLED) - envelopes.level(WHOLE, EARLY);
    latest[5] = envelopes.level(OVERTONES, SETTLED) - envelopes.level(OVERTONES, EARLY);
    for (int trait = 0; trait < TRAITS; trait++) {
      values.add(latest[trait] - usual[trait]);
    }
    return values.all();
  }

  /** The last note's share above 2 kHz during its attack, in decibels. */
  double attackTrebleDb() {
    return latest[ATTACK_TREBLE];
  }

  /** The same of recent plain notes, if any are {@linkplain #knowsUsual known}. */
  double usualAttackTrebleDb() {
    return usual[ATTACK_TREBLE];
  }

  boolean knowsUsual() {
    return !Double.isNaN(usual[0]);
  }

  /** Takes the last note that had features as a plain one, to hold later notes against. */
  public void takeAsUsual() {
    Arrays.setAll(
        usual,
        i -> Double.isNaN(usual[i]) ? latest[i] : usual[i] + FRESHNESS * (latest[i] - usual[i]));
  }

  public void forgetUsual() {
    Arrays.fill(usual, Double.NaN);
  }

  /** Null if too little of the stroke has been heard. The array is reused. */
  public double @Nullable [] stroke(SampleHistory history, Span span) {
    boolean quick = span.lastString() - span.start() < QUICK_SWEEP;
    envelopes.measure(history, quick ? span.start() : span.lastString(), span.end(), CHORD_HERTZ);
    if (envelopes.frames() < LEAST_FRAMES) {
      return null;
    }
    Values values = ofStroke.clear();
    envelopes.describe(STROKE_STAGES, false, values);
    values.add(envelopes.frames());
    return values.all();
  }
}
