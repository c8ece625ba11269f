package org.strumcheck.engine.dsp;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The YIN pitch estimator (de Cheveigné and Kawahara, 2002), at half the analysis rate and by FFT.
 * Each lag compares the frame's whole overlap with itself, so all lags speak of the same moment. It
 * allocates nothing.
 */
public final class Yin implements PitchFrame {
  private static final int RATE = Analysis.RATE / 2;

  /** The taps of the binomial low-pass that comes before halving the rate. */
  private static final int TAPS = 5;

  /** The frame holds this many of the longest period. */
  private static final double PERIODS = 2.6;

  /** 2.7 kHz, above a violin's usual range. */
  private static final int SHORTEST_LAG = 3;

  /** 74 dB below full scale. Quieter frames are not analysed. */
  private static final double SILENCE = 2e-4;

  /**
   * The first dip that is nearly as deep as the deepest wins. YIN's fixed threshold would take the
   * octave whenever the odd partials are weak, as on a low E or a decaying G.
   */
  private static final double NEARLY_TIMES = 1.5;

  private static final double NEARLY_PLUS = 0.025;

  /** A bright sound's dips are too sharp for a parabola to reach their bottom between samples. */
  private static final double BLUR = 0.2;

  private final int length;
  private final int longestLag;
  private final float[] input;
  private final float[] work;
  private final float[] energyBefore;
  private final float[] difference;
  private final float[] normalised;
  private final FloatFFT_1D fft;
  private long centre;
  private double hertz;
  private double aperiodicity = 1;
  private double level;

  public Yin(double lowestHertz) {
    longestLag = (int) Math.ceil(RATE / lowestHertz);
    length = (int) (PERIODS * longestLag);
    input = new float[2 * length + TAPS];
    work = new float[Integer.highestOneBit(2 * (length + longestLag + 2) - 1)];
    energyBefore = new float[length + 1];
    difference = new float[longestLag + 2];
    normalised = new float[longestLag + 2];
    fft = new FloatFFT_1D(work.length);
  }

  /** How many samples of the history a frame covers. */
  public int span() {
    return input.length;
  }

  /** Analyses the frame that ends at position {@code end}. */
  public void analyse(SampleHistory history, long end) {
    history.copy(end - input.length, input, input.length);
    centre = end - input.length / 2;
    halveRate();
    level = Math.sqrt(energyBefore[length] / length);
    hertz = 0;
    aperiodicity = 1;
    if (level > SILENCE) {
      autocorrelate();
      findDifferences();
      choosePeriod();
    }
  }

  @Override
  public long centre() {
    return centre;
  }

  @Override
  public double hertz() {
    return hertz;
  }

  @Override
  public double aperiodicity() {
    return aperiodicity;
  }

  @Override
  public double level() {
    return level;
  }

  private void halveRate() {
    float energy = 0;
    for (int i = 0; i < length; i++) {
      int at = 2 * i;
      float sum = input[at] + input[at + 4] + 4 * (input[at + 1] + input[at + 3]);
      work[i] = (sum + 6 * input[at + 2]) / 16;
      energy += work[i] * work[i];
      energyBefore[i + 1] = energy;
    }
  }

  private void autocorrelate() {
    Arrays.fill(work, length, work.length, 0);
    fft.realForward(work);
    work[0] *= work[0];
    work[1] *= work[1];
    for (int i = 2; i < work.length; i += 2) {
      work[i] = work[i] * work[i] + work[i + 1] * work[i + 1];
      work[i + 1] = 0;
    }
    fft.realInverse(work, true);
  }

  private void findDifferences() {
    float sum = 0;
    normalised[0] = 1;
    for (int lag = 1; lag < difference.length; lag++) {
      float energy = energyBefore[length - lag] + energyBefore[length] - energyBefore[lag];
      difference[lag] = Math.max(0, 1 - 2 * work[lag] / (energy + Float.MIN_NORMAL));
      sum += difference[lag];
      normalised[lag] = sum > 0 ? difference[lag] * lag / sum : 1;
    }
  }

  private void choosePeriod() {
    double deepest = 1;
    for (int lag = SHORTEST_LAG; lag <= longestLag; lag++) {
      deepest = Math.min(deepest, depth(lag));
    }
    double enough = Math.min(deepest * NEARLY_TIMES + NEARLY_PLUS, (1 + deepest) / 2);
    double blur = BLUR * difference[1] * difference[1];
    for (int lag = SHORTEST_LAG; lag <= longestLag; lag++) {
      if (depth(lag) < Math.min(1, enough + blur)) {
        aperiodicity = depth(lag);
        hertz = RATE / sharpened(vertex(lag));
        return;
      }
    }
  }

  /** The bottom of the dip at this lag; 1 if there is none. */
  private double depth(int lag) {
    float left = normalised[lag - 1];
    float middle = normalised[lag];
    float right = normalised[lag + 1];
    if (middle >= left || middle > right) {
      return 1;
    }
    return Math.max(0, middle - 0.25 * (left - right) * Peaks.offset(left, middle, right));
  }

  private double vertex(int lag) {
    double offset = Peaks.offset(difference[lag - 1], difference[lag], difference[lag + 1]);
    return lag + Math.max(-1, Math.min(1, offset));
  }

  /** A short period is read more finely from the dips at its multiples. */
  private double sharpened(double period) {
    double finer = period;
    for (int times = 2; times * finer < longestLag / 2.0; times *= 2) {
      finer = vertex((int) Math.round(times * finer)) / times;
    }
    return finer;
  }
}
