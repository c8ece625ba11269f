package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Levels;
import org.strumcheck.engine.dsp.PitchGrid;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/** What the order network sees: how each semitone grew during the first 100 ms of a stroke. */
public final class OrderFeatures {
  /** Raise it with any change to the features, so that older models are refused. */
  public static final int VERSION = 2;

  public static final int SPAN = Analysis.samples(0.1);
  public static final int LOWEST_MIDI = 38;
  public static final int ROWS = 76;

  /** The network answers for the pitches from {@link #LOWEST_MIDI} up to the top of the neck. */
  public static final int PITCHES = 44;

  /** 64 ms windows part the low strings; 32 ms windows time the upper partials more sharply. */
  private static final int LONG = 1024;

  private static final int SHORT = 512;
  private static final int LONG_HOP = 256;
  private static final int SHORT_HOP = 160;
  private static final int LONG_FRAMES = 8;
  private static final int SHORT_FRAMES = 11;
  public static final int COUNT = 2 * LONG_FRAMES + SHORT_FRAMES + 2;

  /** Nothing more than 70 dB below the strongest partial is looked at. */
  private static final float RANGE = 3.5f;

  private final Spectrum longSpectrum = new Spectrum(LONG);
  private final Spectrum shortSpectrum = new Spectrum(SHORT);
  private final PitchGrid longGrid = new PitchGrid(LONG, LOWEST_MIDI, 1, ROWS);
  private final PitchGrid shortGrid = new PitchGrid(SHORT, LOWEST_MIDI, 1, ROWS);
  private final PredictionError predictionError = new PredictionError(LONG / 2);
  private final float[][] features = new float[ROWS][COUNT];

  /** The features by semitone, once {@link #SPAN} samples have followed the start. Reused. */
  public float[][] of(SampleHistory history, long start, double a4) {
    longGrid.tune(a4);
    shortGrid.tune(a4);
    long end = start + SPAN;
    // Two earlier frames prime the prediction.
    for (int frame = -2; frame < LONG_FRAMES; frame++) {
      long frameEnd = end - (long) (LONG_FRAMES - 1 - frame) * LONG_HOP;
      float[] power = longSpectrum.analyse(history, frameEnd, LONG);
      float[] unexpected = predictionError.next(longSpectrum.complex());
      for (int row = 0; row < ROWS && frame >= 0; row++) {
        features[row][frame] = longGrid.level(power, row);
        features[row][LONG_FRAMES + frame] = longGrid.level(unexpected, row);
      }
    }
    for (int frame = 0; frame < SHORT_FRAMES; frame++) {
      long frameEnd = end - (long) (SHORT_FRAMES - 1 - frame) * SHORT_HOP;
      float[] power = shortSpectrum.analyse(history, frameEnd, SHORT);
      for (int row = 0; row < ROWS; row++) {
        features[row][2 * LONG_FRAMES + frame] = shortGrid.level(power, row);
      }
    }
    normalise();
    return features;
  }

  /** Each semitone's course is taken relative to its own top, so that timing shows, not timbre. */
  private void normalise() {
    float strongest = Float.NEGATIVE_INFINITY;
    for (float[] row : features) {
      float top = row[0];
      for (int frame = 1; frame < LONG_FRAMES; frame++) {
        top = Math.max(top, row[frame]);
      }
      row[COUNT - 2] = top;
      strongest = Math.max(strongest, top);
    }
    float floor = strongest - RANGE;
    for (int index = 0; index < ROWS; index++) {
      float[] row = features[index];
      float top = Math.max(floor, row[COUNT - 2]);
      for (int i = 0; i < COUNT - 2; i++) {
        row[i] = Levels.clamp(1.5f * (Math.max(floor, row[i]) - top) + 0.75f, -3, 2);
      }
      row[COUNT - 2] = top - floor - RANGE / 2;
      row[COUNT - 1] = 3f * index / ROWS - 1.5f;
    }
  }
}
