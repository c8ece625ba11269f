package org.strumcheck.lab.corpus;

import java.util.Random;
import org.strumcheck.engine.dsp.Analysis;

/** Arithmetic on whole recordings at the analysis rate. */
public final class Signals {
  /** The quiet before a staged clip, in seconds. */
  public static final double LEAD = 0.3;

  /** A good converter's noise floor, 80 dB below full scale. */
  private static final double NOISE_FLOOR = 1e-4;

  private Signals() {}

  public static double gain(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  public static double rms(float[] x, int from, int length) {
    int end = Math.min(x.length, from + length);
    double sum = 0;
    for (int i = from; i < end; i++) {
      sum += x[i] * x[i];
    }
    return Math.sqrt(sum / Math.max(1, end - from)) + 1e-9;
  }

  public static double peak(float[] x) {
    float peak = 1e-9f;
    for (float sample : x) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  public static void scale(float[] x, double gain) {
    float factor = (float) gain;
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** Mixes {@code x} into {@code mix} from position {@code at}, as far as it fits. */
  public static void add(float[] mix, float[] x, int at, double gain) {
    float factor = (float) gain;
    for (int i = Math.max(0, -at); i < Math.min(x.length, mix.length - at); i++) {
      mix[at + i] += factor * x[i];
    }
  }

  /** Filters {@code x}. Both are packed as a real FFT leaves them; 0 Hz and the top bin go. */
  public static void multiplySpectra(float[] x, float[] response) {
    for (int i = 2; i < x.length; i += 2) {
      float real = x[i] * response[i] - x[i + 1] * response[i + 1];
      x[i + 1] = x[i] * response[i + 1] + x[i + 1] * response[i];
      x[i] = real;
    }
    x[0] = 0;
    x[1] = 0;
  }

  /** Fades the last {@code length} samples to nothing. */
  public static void fadeOut(float[] x, int length) {
    for (int i = 0; i < Math.min(length, x.length); i++) {
      x[x.length - 1 - i] *= (float) i / length;
    }
  }

  /** Mixes in noise, looped from a random place, at the given RMS level. */
  public static void addNoise(float[] mix, float[] noise, double level, Random random) {
    float[] loop = new float[mix.length];
    int at = random.nextInt(noise.length);
    for (int i = 0; i < loop.length; i++) {
      loop[i] = noise[at];
      at = at + 1 == noise.length ? 0 : at + 1;
    }
    add(mix, loop, 0, level / rms(loop, 0, loop.length));
  }

  /** A copy as an interface would deliver it: after some quiet, at some level, over its hiss. */
  public static float[] staged(float[] x, double lead, Random random) {
    float[] staged = new float[Analysis.samples(lead) + x.length];
    add(staged, x, Analysis.samples(lead), gain(random.nextDouble(-18, -4)) / peak(x));
    for (int i = 0; i < staged.length; i++) {
      staged[i] += (float) (NOISE_FLOOR * random.nextGaussian());
    }
    return staged;
  }
}
