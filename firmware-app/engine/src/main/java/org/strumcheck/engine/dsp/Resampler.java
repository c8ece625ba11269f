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

  private static final int RUN = 1024;

  /** Receives the output. */
  @FunctionalInterface
  public interface Sink {
    void accept(float sample);
  }

  private final int up;
  private final int down;
  private final int wholeStep;
  private final int phaseStep;
  private final int taps;
  private final float[][] kernels;
  private final Sink sink;

  /**
   * The latest samples, which end at {@code filled}. When it is full, the taps' worth moves down.
   */
  private final float[] recent;

  private final float[] single = new float[1];
  private int filled;
  private int inputsUntilOutput;
  private int phase;
  private long inputs;

  public Resampler(int inputRate, int outputRate, Sink sink) {
    int common = ArithmeticUtils.gcd(inputRate, outputRate);
    this.up = outputRate / common;
    this.down = inputRate / common;
    wholeStep = down / up;
    phaseStep = down % up;
    this.sink = sink;
    double stretch = Math.max(1, (double) inputRate / outputRate);
    int half = 2 * (int) Math.ceil(HALF_WIDTH * stretch / 2);
    taps = 2 * half;
    kernels = new float[Math.min(up, MOST_PHASES)][];
    Arrays.setAll(kernels, p -> kernel(half, (double) p / kernels.length, CUTOFF / stretch));
    recent = new float[taps + RUN];
    filled = taps;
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
    resampler.accept(samples, 0, samples.length);
    while (filled[0] < output.length) {
      resampler.accept(0);
    }
    return output;
  }

  public void accept(float sample) {
    single[0] = sample;
    accept(single, 0, 1);
  }

  public void accept(float[] samples, int offset, int length) {
    for (int done = 0; done < length; ) {
      if (filled == recent.length) {
        System.arraycopy(recent, RUN, recent, 0, taps);
        filled = taps;
      }
      int count = Math.min(length - done, recent.length - filled);
      System.arraycopy(samples, offset + done, recent, filled, count);
      filter(filled + count);
      done += count;
    }
  }

  private void filter(int end) {
    while (filled + inputsUntilOutput <= end) {
      filled += inputsUntilOutput;
      inputs += inputsUntilOutput;
      float[] kernel =
          kernels[kernels.length == up ? phase : (int) ((long) phase * kernels.length / up)];
      phase += phaseStep;
      inputsUntilOutput = wholeStep + (phase < up ? 0 : 1);
      phase -= phase < up ? 0 : up;
      sink.accept(filtered(kernel, filled - taps));
    }
    inputsUntilOutput -= end - filled;
    inputs += end - filled;
    filled = end;
  }

  /** How many more samples it takes until the next {@code outputs} have been delivered. */
  public int inputsFor(int outputs) {
    return inputsUntilOutput + (int) ((phase + (outputs - 1L) * down) / up);
  }

  /** How many samples have been accepted. */
  public long inputs() {
    return inputs;
  }

  /** Four running sums, because each addition to one sum has to wait for the last. */
  private float filtered(float[] kernel, int oldest) {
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
