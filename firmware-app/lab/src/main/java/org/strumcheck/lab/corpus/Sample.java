package org.strumcheck.lab.corpus;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;

/** A recording that can be played at any speed, and so at any pitch. */
public final class Sample {
  /** Twice the analysis rate keeps the error of cubic interpolation far below the noise. */
  private static final int OVERSAMPLING = 2;

  private final float[] dense;

  public Sample(float[] audio) {
    dense = Resampler.convert(audio, Analysis.RATE, OVERSAMPLING * Analysis.RATE);
  }

  /** At most {@code length} samples, transposed as a tape would be. */
  public float[] transposed(double semitones, int length) {
    double step = OVERSAMPLING * Math.pow(2, semitones / 12);
    float[] played = new float[Math.min(length, (int) ((dense.length - 4) / step))];
    for (int i = 1; i < played.length; i++) {
      double position = Math.max(1, i * step);
      int at = (int) position;
      float t = (float) (position - at);
      float before = dense[at - 1];
      float from = dense[at];
      float to = dense[at + 1];
      float after = dense[at + 2];
      float cubic = 3 * (from - to) + after - before;
      float square = 2 * before - 5 * from + 4 * to - after;
      played[i] = from + 0.5f * t * (to - before + t * (square + t * cubic));
    }
    return played;
  }
}
