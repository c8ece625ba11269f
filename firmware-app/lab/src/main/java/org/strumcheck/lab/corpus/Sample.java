package org.strumcheck.lab.corpus;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;

/** A recording that can be played at any speed, and so at any pitch. */
public final class Sample {
  /** Twice the analysis rate keeps the error of cubic interpolation far below the noise. */
  private static final int OVERSAMPLING = 2;

  /** Positions are fixed-point, and their fractions look up the weights: this is the hot loop. */
  private static final int FRACTION_BITS = 32;

  private static final int PHASE_BITS = 10;
  private static final float[] WEIGHTS = catmullRomWeights();

  private final float[] dense;

  public Sample(float[] audio) {
    dense = Resampler.convert(audio, Analysis.RATE, OVERSAMPLING * Analysis.RATE);
  }

  /** At most {@code length} samples, transposed as a tape would be. */
  public float[] transposed(double semitones, int length) {
    return transposed(semitones, 0, length);
  }

  /** The same from sample {@code first} of the recording. */
  public float[] transposed(double semitones, int first, int length) {
    double speed = OVERSAMPLING * Math.pow(2, semitones / 12);
    int left = Math.max(0, dense.length - OVERSAMPLING * first - 4);
    float[] played = new float[Math.min(length, (int) (left / speed))];
    long step = Math.round(speed * (1L << FRACTION_BITS));
    long position = ((long) OVERSAMPLING * first) << FRACTION_BITS;
    for (int i = 0; i < played.length; i++, position += step) {
      int at = (int) (position >> FRACTION_BITS);
      int w = 4 * ((int) position >>> (FRACTION_BITS - PHASE_BITS));
      played[i] =
          (WEIGHTS[w] * dense[at] + WEIGHTS[w + 1] * dense[at + 1])
              + (WEIGHTS[w + 2] * dense[at + 2] + WEIGHTS[w + 3] * dense[at + 3]);
    }
    return played;
  }

  private static float[] catmullRomWeights() {
    float[] weights = new float[4 << PHASE_BITS];
    for (int w = 0; w < weights.length; w += 4) {
      float t = (float) w / weights.length;
      weights[w] = t * (t * (2 - t) - 1) / 2;
      weights[w + 1] = (t * t * (3 * t - 5) + 2) / 2;
      weights[w + 2] = t * (t * (4 - 3 * t) + 1) / 2;
      weights[w + 3] = t * t * (t - 1) / 2;
    }
    return weights;
  }
}
