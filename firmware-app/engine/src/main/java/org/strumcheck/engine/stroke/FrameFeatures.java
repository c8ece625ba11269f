package org.strumcheck.engine.stroke;

import java.util.stream.IntStream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Levels;
import org.strumcheck.engine.dsp.PitchGrid;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * What the tracker network sees every 10 ms: short windows for the pick's attack, and a longer one
 * for which partials are new. Levels are relative to the recent peak, so the gain does not matter.
 */
public final class FrameFeatures {
  /** Raise it with any change to the features, so that older models are refused. */
  public static final int VERSION = 1;

  public static final int HOP = Analysis.RATE / 100;

  private static final int SHORT = 256;
  private static final int LONG = 1024;
  private static final int LOWEST_MIDI = 38;
  private static final int SEMITONES = 64;
  private static final int SHORT_BANDS = 16;
  private static final int LONG_BANDS = 24;
  public static final int COUNT = 2 * SHORT_BANDS + SEMITONES + 3 * LONG_BANDS + 1;

  /** The peak is forgotten at 4 dB a second: slowly enough that finger noise stays small. */
  private static final float RELEASE = 4f / 20 / 100;

  /** Nothing more than 70 dB below the peak is looked at. */
  private static final float FLOOR = -3.5f;

  /** The peak is never taken to be under -90 dBFS, so a converter's hiss is not magnified. */
  private static final float QUIETEST_PEAK = -4.5f;

  /** A partial is new if it is louder than it was this many frames ago. */
  private static final int FLUX_LAG = 3;

  private static final int[] SHORT_EDGES = edges(SHORT, SHORT_BANDS);
  private static final int[] LONG_EDGES = edges(LONG, LONG_BANDS);

  private final Spectrum shortSpectrum = new Spectrum(SHORT);
  private final Spectrum longSpectrum = new Spectrum(LONG);
  private final PitchGrid grid = new PitchGrid(LONG, LOWEST_MIDI, 1, SEMITONES);
  private final PredictionError predictionError = new PredictionError(LONG_EDGES[LONG_BANDS]);
  private final float[][] earlier = new float[FLUX_LAG][LONG / 2];
  private final float[] features = new float[COUNT];
  private float peak = QUIETEST_PEAK;
  private int oldest;

  /** Band edges as bins, from 60 Hz to 6.8 kHz: even at the bottom and logarithmic at the top. */
  private static int[] edges(int size, int bands) {
    double knee = 300;
    return IntStream.rangeClosed(0, bands)
        .mapToDouble(i -> (60 + knee) * Math.pow((6800 + knee) / (60 + knee), (double) i / bands))
        .mapToInt(warped -> (int) Math.round((warped - knee) * size / Analysis.RATE))
        .toArray();
  }

  /** The frame that ends with the latest sample. Call it once a hop; the array is reused. */
  public float[] next(SampleHistory history) {
    int levels = 0;
    for (int back = HOP / 2; back >= 0; back -= HOP / 2) {
      float[] power = shortSpectrum.analyse(history, history.end() - back, SHORT);
      for (int band = 0; band < SHORT_BANDS; band++) {
        features[levels++] = Levels.of(sum(power, SHORT_EDGES[band], SHORT_EDGES[band + 1]));
      }
    }
    float[] power = longSpectrum.analyse(history, history.end(), LONG);
    for (int semitone = 0; semitone < SEMITONES; semitone++) {
      features[levels++] = grid.level(power, semitone);
    }
    float rise = followPeak(levels);
    for (int i = 0; i < levels; i++) {
      features[i] = belowPeak(features[i]);
    }
    describeChange(power, levels);
    features[COUNT - 1] = Math.min(2, rise);
    return features;
  }

  private float followPeak(int levels) {
    float last = peak;
    peak = Math.max(QUIETEST_PEAK, peak - RELEASE);
    for (int i = 0; i < levels; i++) {
      peak = features[i] > peak ? features[i] : peak;
    }
    return peak - last;
  }

  private void describeChange(float[] power, int first) {
    float[] unexpected = predictionError.next(longSpectrum.complex());
    float[] before = earlier[oldest];
    for (int band = 0; band < LONG_BANDS; band++) {
      float total = 0;
      float gained = 0;
      for (int bin = LONG_EDGES[band]; bin < LONG_EDGES[band + 1]; bin++) {
        total += power[bin];
        gained += Math.max(0, power[bin] - before[bin]);
      }
      float level = Levels.of(total);
      float errorLevel = Levels.of(sum(unexpected, LONG_EDGES[band], LONG_EDGES[band + 1]));
      boolean audible = level - peak > FLOOR;
      int at = first + 3 * band;
      features[at] = belowPeak(errorLevel);
      features[at + 1] = audible ? Levels.clamp(2 * (errorLevel - level) + 1, -2, 2) : 0;
      features[at + 2] = audible ? 2 * gained / (total + Float.MIN_NORMAL) - 0.5f : 0;
    }
    System.arraycopy(power, 0, before, 0, before.length);
    oldest = (oldest + 1) % FLUX_LAG;
  }

  private float belowPeak(float level) {
    return Math.max(FLOOR, level - peak) - FLOOR / 2;
  }

  private static float sum(float[] power, int from, int to) {
    float sum = 0;
    for (int bin = from; bin < to; bin++) {
      sum += power[bin];
    }
    return sum;
  }
}
