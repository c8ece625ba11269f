package org.strumcheck.lab.scene;

import java.util.Arrays;
import org.strumcheck.engine.dsp.Analysis;

/** Filters that change a recording in place. The biquads follow R. Bristow-Johnson's cookbook. */
final class Filters {
  /** Keeps recursive filters out of the very slow denormal numbers when the input is silent. */
  private static final double TINY = 1e-12;

  private Filters() {}

  /** 6 dB an octave. */
  static void soften(float[] x, double hertz) {
    float smoothing = (float) (1 - Math.exp(-angle(hertz)));
    float state = 0;
    for (int i = 0; i < x.length; i++) {
      state = (1 - smoothing) * state + (smoothing * x[i] + (float) TINY);
      x[i] = state;
    }
  }

  /** Lifts the treble; {@code amount} runs from 0 to just under 1. */
  static void brighten(float[] x, double amount) {
    comb(x, 1, amount);
  }

  /** Subtracts a delayed copy, as moving the pick or the pickup along the string does. */
  static void comb(float[] x, int delay, double depth) {
    float gain = (float) depth;
    for (int i = x.length - 1; i >= delay; i--) {
      x[i] -= gain * x[i - delay];
    }
  }

  /** From position {@code from}, dies away with this time constant. */
  static void decay(float[] x, int from, double seconds) {
    float step = (float) Math.exp(-1 / (seconds * Analysis.RATE));
    float gain = 1;
    int at = Math.min(x.length, Math.max(0, from));
    for (; at < x.length && gain > 1e-6f; at++) {
      x[at] *= gain;
      gain *= step;
    }
    Arrays.fill(x, at, x.length, 0);
  }

  static void fadeIn(float[] x, int length) {
    for (int i = 0; i < Math.min(length, x.length); i++) {
      x[i] *= (float) i / length;
    }
  }

  static void bell(float[] x, double hertz, double q, double decibels) {
    double a = Math.pow(10, decibels / 40);
    double alpha = Math.sin(angle(hertz)) / (2 * q);
    double middle = -2 * Math.cos(angle(hertz));
    biquad(x, 1 + alpha * a, middle, 1 - alpha * a, 1 + alpha / a, middle, 1 - alpha / a);
  }

  static void bandPass(float[] x, double hertz, double q) {
    double alpha = Math.sin(angle(hertz)) / (2 * q);
    biquad(x, alpha, 0, -alpha, 1 + alpha, -2 * Math.cos(angle(hertz)), 1 - alpha);
  }

  static void highPass(float[] x, double hertz) {
    double alpha = Math.sin(angle(hertz)) / Math.sqrt(2);
    double cos = Math.cos(angle(hertz));
    biquad(x, (1 + cos) / 2, -1 - cos, (1 + cos) / 2, 1 + alpha, -2 * cos, 1 - alpha);
  }

  static void lowPass(float[] x, double hertz) {
    double alpha = Math.sin(angle(hertz)) / Math.sqrt(2);
    double cos = Math.cos(angle(hertz));
    biquad(x, (1 - cos) / 2, 1 - cos, (1 - cos) / 2, 1 + alpha, -2 * cos, 1 - alpha);
  }

  private static double angle(double hertz) {
    return 2 * Math.PI * Math.min(hertz, 0.47 * Analysis.RATE) / Analysis.RATE;
  }

  private static void biquad(
      float[] x, double b0, double b1, double b2, double a0, double a1, double a2) {
    double scale = 1 / a0;
    double back1 = a1 * scale;
    double back2 = a2 * scale;
    double first = 0;
    double second = 0;
    for (int i = 0; i < x.length; i++) {
      double in = x[i] * scale + TINY;
      double out = b0 * in + first;
      first = (b1 * in + second) - back1 * out;
      second = b2 * in - back2 * out;
      x[i] = Math.abs(out) < TINY ? 0 : (float) out;
    }
  }
}
