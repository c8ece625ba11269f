package org.strumcheck.engine.dsp;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A streaming polyphase resampler with a Kaiser-windowed sinc. Output sample n lies exactly at time
 * n / outputRate, and is delivered as soon as the input that it needs has arrived, about 1 ms on.
 */
public final class Resampler {
  /** Half the kernel, in samples of the lower rate. Longer is sharper but slower and later. */
  private static final int HALF_WIDTH = 12;

  /** With this width, aliases that land below 0.42 of the lower rate are 65 dB down. */
  private static final double CUTOFF = 0.47;

  private static final double KAISER_BETA = 6.5;

  /** Odd rate pairs share the nearest of this many kernels: under 0.001 samples of jitter. */
  private static final int MOST_PHASES = 1024;

  /** Receives the output. */
  @FunctionalInterface
  public interface Sink {
    void accept(float sample);
  }

  private final int up;
  private final int down;
  private final int taps;
  private final float[][] kernels;
  private final Sink sink;

  /** Each sample is stored twice, so that the latest {@code taps} always lie in one run. */
  private final float[] recent;

  private int oldest;
  private int inputsUntilOutput;
  private int phase;
  private long inputs;

  public Resampler(int inputRate, int outputRate, Sink sink) {
    int common = ArithmeticUtils.gcd(inputRate, outputRate);
    this.up = outputRate / common;
    this.down = inputRate / common;
    this.sink = sink;
    double stretch = Math.max(1, (double) inputRate / outputRate);
    int half = 2 * (int) Math.ceil(HALF_WIDTH * stretch / 2);
    taps = 2 * half;
    kernels = new float[Math.min(up, MOST_PHASES)][];
    Arrays.setAll(kernels, p -> kernel(half, (double) p / kernels.length, CUTOFF / stretch));
    recent = new float[2 * taps];
    inputsUntilOutput = half + 1;
  }

  /** Resamples a whole recording. */
  public static float[] convert(float[] samples, int inputRate, int outputRate) {
    float[] output = new float[(int) ((long) samples.length * outputRate / inputRate)];
    int[] filled = {0};
    Resampler resampler =
        new Resampler(
            inputRate,
            outputRate,
            sample -> {
              if (filled[0] < output.length) {
                output[filled[0]++] = sample;
              }
            });
    for (int i = 0; filled[0] < output.length; i++) {
      resampler.accept(i < samples.length ? samples[i] : 0);
    }
    return output;
  }

  public void accept(float sample) {
    recent[oldest] = sample;
    recent[oldest + taps] = sample;
    oldest = oldest + 1 == taps ? 0 : oldest + 1;
    inputs++;
    inputsUntilOutput--;
    while (inputsUntilOutput == 0) {
      sink.accept(filtered(kernels[(int) ((long) phase * kernels.length / up)]));
      phase += down;
      inputsUntilOutput = phase / up;
      phase %= up;
    }
  }

  /** How many samples have been accepted. */
  public long inputs() {
    return inputs;
  }

  /** Four running sums, because each addition to one sum has to wait for the last. */
  private float filtered(float[] kernel) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < kernel.length; i += 4) {
      a += kernel[i] * recent[oldest + i];
      b += kernel[i + 1] * recent[oldest + i + 1];
      c += kernel[i + 2] * recent[oldest + i + 2];
      d += kernel[i + 3] * recent[oldest + i + 3];
    }
    return (a + b) + (c + d);
  }

  private static float[] kernel(int half, double fraction, double cutoff) {
    double[] weights = new double[2 * half];
    for (int i = 0; i < weights.length; i++) {
      double t = i - (half - 1) - fraction;
      double x = 2 * Math.PI * cutoff * t;
      double taper = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - t * t / half / half)));
      weights[i] = taper * (x == 0 ? 1 : Math.sin(x) / x);
    }
    double gain = Arrays.stream(weights).sum();
    float[] kernel = new float[weights.length];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = (float) (weights[i] / gain);
    }
    return kernel;
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-9; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
