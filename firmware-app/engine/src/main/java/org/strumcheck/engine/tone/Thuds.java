package org.strumcheck.engine.tone;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;
import org.strumcheck.engine.music.Instrument;

/**
 * Finds sounds that leap up and are gone again, and describes each, so that a classifier can tell a
 * dead string from a finger's noise or a knock. The gesture tracker is no help: it has learnt to
 * ignore all of them. Positions count analysis samples.
 */
public final class Thuds {
  /** Told of each thud, 160 ms after its start. */
  @FunctionalInterface
  public interface Found {
    void thud(long start, double[] features);
  }

  public static final int HOP = Analysis.samples(0.01);

  private static final int LISTENED_HOPS = 16;
  private static final int QUIET_HOPS = 4;
  private static final int LAST_HOPS = 3;
  private static final int STAGES = 4;

  /** Where the attack is cut into slices, in samples from its start. */
  private static final int[] SLICES = {-160, 0, 64, 160, 320, 480, 720, 1040};

  public static final List<String> FEATURES = names();

  /** 7 dB: the rise that starts a thud, and the least that it must fall again. */
  private static final double LEAP = 5;

  /** -66 dBFS. */
  private static final double LEAST_POWER = 2.5e-7;

  /** The playing's level is forgotten by 0.5 dB a second. */
  private static final double KEPT_EACH_HOP = Math.pow(10, -0.05 / 100);

  /** Any louder than the playing before it, and there was none to compare with. */
  private static final double MOST_OVER_PLAYING_DB = 10;

  private static final int RING_WINDOW = 1024;
  private static final int RING = 32;

  private final Found found;
  private final Envelopes envelopes = new Envelopes();
  private final Spectrum spectrum = new Spectrum(RING_WINDOW);
  private final float[] earlier = new float[RING_WINDOW / 2];
  private final float[] samples = new float[3 * HOP + 1];
  private final float[] attack = new float[SLICES[SLICES.length - 1] - SLICES[0] + 1];

  /** By hop: the power, and that of the treble, in which a click shows over ringing strings. */
  private final double[] powers = new double[RING];

  private final double[] trebles = new double[RING];
  private long leaptAt = -1;
  private double playing = LEAST_POWER;
  private double playingBefore;

  public Thuds(Found found) {
    this.found = found;
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(Envelopes.names(STAGES, true));
    for (int slice = 0; slice + 1 < SLICES.length; slice++) {
      names.addAll(List.of("power-from-" + SLICES[slice], "slope-from-" + SLICES[slice]));
    }
    return Values.named(names, "level", "over-playing", "left-ringing", "left", "bass");
  }

  /** Call after every {@link #HOP} samples. Only a fretted instrument has dead strings. */
  public void advance(SampleHistory history, Instrument played) {
    if (!ToneAnalyser.isFretted(played)) {
      leaptAt = -1;
      return;
    }
    long hop = history.end() / HOP - 1;
    history.copy(hop * HOP - 2, samples, HOP + 2);
    float power = 0;
    float treble = 0;
    for (int i = 2; i < HOP + 2; i++) {
      float curve = samples[i] - 2 * samples[i - 1] + samples[i - 2];
      power += samples[i] * samples[i];
      treble += curve * curve;
    }
    powers[slot(hop)] = power / HOP;
    trebles[slot(hop)] = treble / HOP;
    // A far louder sound takes over: what came before was the pick finding the string.
    long since = leaptAt < 0 ? hop - 1 - QUIET_HOPS : leaptAt;
    boolean leaps = leaps(powers, since, hop) || leaps(trebles, since, hop);
    if (leaps && powers[slot(hop)] > LEAST_POWER) {
      playingBefore = leaptAt < 0 ? playing : playingBefore;
      leaptAt = hop;
    } else if (leaptAt >= 0 && hop - leaptAt >= LISTENED_HOPS) {
      weigh(history, hop, played == Instrument.BASS);
      leaptAt = -1;
    }
    playing = Math.max(KEPT_EACH_HOP * playing, Math.max(LEAST_POWER, powers[slot(hop - 1)]));
  }

  /** The hop before is passed over, since the rise may have begun in it. */
  private static boolean leaps(double[] byHop, long since, long hop) {
    return since < hop - 1 && byHop[slot(hop)] > LEAP * highest(byHop, since, hop - 1);
  }

  private void weigh(SampleHistory history, long hop, boolean bass) {
    double peak = highest(powers, leaptAt, hop);
    double left = highest(powers, hop - LAST_HOPS, hop + 1);
    if (left > peak / LEAP + 2 * highest(powers, leaptAt - 1 - QUIET_HOPS, leaptAt - 1)) {
      return;
    }
    long start = startNear(history, leaptAt * HOP);
    envelopes.measure(history, start, history.end(), 0);
    if (envelopes.frames() == 0) {
      return;
    }
    Values values = new Values(FEATURES);
    envelopes.describe(STAGES, true, values);
    history.copy(start + SLICES[0] - 1, attack, attack.length);
    for (int slice = 0; slice + 1 < SLICES.length; slice++) {
      int from = SLICES[slice] - SLICES[0] + 1;
      int to = SLICES[slice + 1] - SLICES[0] + 1;
      values.add(ratio(power(attack, from, to, 0), peak), ratio(power(attack, from, to, 1), peak));
    }
    values.add(
        ratio(peak, 1),
        Math.min(MOST_OVER_PLAYING_DB, ratio(peak, playingBefore)),
        ratio(leftRinging(history, start), peak),
        ratio(left, peak),
        bass ? 1 : 0);
    found.thud(start, values.all());
  }

  /** The first steep sample around the hop that leapt. */
  private long startNear(SampleHistory history, long position) {
    history.copy(position - HOP - 1, samples, samples.length);
    double steepest = 0;
    for (int i = 1; i < samples.length; i++) {
      steepest = Math.max(steepest, Math.abs(samples[i] - samples[i - 1]));
    }
    int first = 1;
    while (Math.abs(samples[first] - samples[first - 1]) < steepest / 3) {
      first++;
    }
    return Math.max(0, position - HOP - 1 + first);
  }

  /** The power that sounds now at frequencies where it did not before the thud. */
  private double leftRinging(SampleHistory history, long start) {
    System.arraycopy(spectrum.analyse(history, start, RING_WINDOW), 0, earlier, 0, earlier.length);
    float[] now = spectrum.analyse(history, history.end(), RING_WINDOW);
    double fresh = 0;
    for (int bin = 0; bin < earlier.length; bin++) {
      fresh += Math.max(0, now[bin] - 2 * earlier[bin]);
    }
    return fresh;
  }

  /** The mean square, after this share of the sample before is taken from each. */
  private static double power(float[] x, int from, int to, float emphasis) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      float value = x[i] - emphasis * x[i - 1];
      sum += value * value;
    }
    return sum / (to - from);
  }

  private static double highest(double[] byHop, long from, long to) {
    double highest = 0;
    for (long hop = from; hop < to; hop++) {
      highest = Math.max(highest, byHop[slot(hop)]);
    }
    return highest;
  }

  private static double ratio(double power, double reference) {
    return 10 * Math.log10(power / reference + 1e-7);
  }

  private static int slot(long hop) {
    return (int) (hop & (RING - 1));
  }
}
