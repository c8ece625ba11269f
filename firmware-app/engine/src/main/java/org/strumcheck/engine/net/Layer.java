package org.strumcheck.engine.net;

import java.util.Arrays;

/**
 * One layer of a convolution along a single axis, which is time in one network and pitch in the
 * others. Output row r sees the input rows r + tap. Along pitch the taps are musical intervals, and
 * every pitch shares the weights: that is why a handful of guitars is enough to learn from.
 */
public final class Layer {
  private final int[] taps;
  private final boolean pooled;
  private final int inputs;
  private final int outputs;
  private final int rows;
  private final float[] bias;

  /** By input channel, with all taps side by side: long rows let the JIT use vector units. */
  private final float[][] byInput;

  private final float[][] pooledByInput;

  /**
   * A layer with the given parameters.
   *
   * @param taps in rising or falling order
   * @param pooled whether every row also sees each channel's maximum over all rows
   * @param rows how many rows come out; 0 for as many as go in
   * @param weights ordered by tap (the pooled one last), then input, then output
   */
  public Layer(int[] taps, boolean pooled, int rows, float[] weights, float[] bias) {
    this.taps = taps.clone();
    this.pooled = pooled;
    this.rows = rows;
    this.bias = bias.clone();
    outputs = bias.length;
    inputs = weights.length / outputs / (taps.length + (pooled ? 1 : 0));
    byInput = regroup(weights, 0, taps.length);
    pooledByInput = regroup(weights, taps.length, pooled ? 1 : 0);
  }

  private float[][] regroup(float[] weights, int firstTap, int count) {
    float[][] regrouped = new float[inputs][count * outputs];
    for (int tap = 0; tap < count; tap++) {
      for (int input = 0; input < inputs; input++) {
        int from = ((firstTap + tap) * inputs + input) * outputs;
        System.arraycopy(weights, from, regrouped[input], tap * outputs, outputs);
      }
    }
    return regrouped;
  }

  public int inputs() {
    return inputs;
  }

  public int outputs() {
    return outputs;
  }

  int tapCount() {
    return taps.length;
  }

  int tap(int index) {
    return taps[index];
  }

  boolean pooled() {
    return pooled;
  }

  int rows() {
    return rows;
  }

  /** The weights in the constructor's order. */
  public float[] weights() {
    float[] weights = new float[(taps.length + (pooled ? 1 : 0)) * inputs * outputs];
    for (int at = 0; at < weights.length; at += outputs) {
      int tap = at / outputs / inputs;
      float[] row = (tap < taps.length ? byInput : pooledByInput)[at / outputs % inputs];
      System.arraycopy(row, tap % taps.length * outputs, weights, at, outputs);
    }
    return weights;
  }

  public void copyBias(float[] into) {
    System.arraycopy(bias, 0, into, 0, outputs);
  }

  /** What one input row gives to the output rows through the taps {@code first} to {@code last}. */
  void spread(float[] row, int first, int last, float[] shares, int[] active) {
    int from = first * outputs;
    int to = (last + 1) * outputs;
    Arrays.fill(shares, from, to, 0);
    addProducts(row, byInput, shares, from, to, active);
  }

  /** Whether each output row sees only the input row beside it. */
  boolean isPointwise() {
    return taps.length == 1 && taps[0] == 0 && rows == 0;
  }

  /** Adds what a row gives through a layer that {@link #isPointwise}. */
  void addOwn(float[] row, float[] sums, int[] active) {
    addProducts(row, byInput, sums, 0, outputs, active);
  }

  /** Adds what the channels' maxima give to every output row. */
  void addPooled(float[] maxima, float[] sums, int[] active) {
    addProducts(maxima, pooledByInput, sums, 0, outputs, active);
  }

  /** Most activations are zero and are skipped. The rest go four at a time, to spare stores. */
  private static void addProducts(
      float[] x, float[][] weights, float[] sums, int from, int to, int[] active) {
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      active[count] = i;
      count += x[i] == 0 ? 0 : 1;
    }
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      float a = x[active[k]];
      float b = x[active[k + 1]];
      float c = x[active[k + 2]];
      float d = x[active[k + 3]];
      float[] wa = weights[active[k]];
      float[] wb = weights[active[k + 1]];
      float[] wc = weights[active[k + 2]];
      float[] wd = weights[active[k + 3]];
      for (int j = from; j < to; j++) {
        sums[j] += a * wa[j] + b * wb[j] + c * wc[j] + d * wd[j];
      }
    }
    for (; k < count; k++) {
      float a = x[active[k]];
      float[] wa = weights[active[k]];
      for (int j = from; j < to; j++) {
        sums[j] += a * wa[j];
      }
    }
  }

  /** Adds one tap's part of what {@link #spread} gave. */
  static void addShare(float[] shares, int tap, float[] sums, float[] scratch) {
    // The JIT vectorises a loop only if both arrays are indexed alike.
    System.arraycopy(shares, tap * sums.length, scratch, 0, sums.length);
    for (int j = 0; j < sums.length; j++) {
      sums[j] += scratch[j];
    }
  }

  static void rectify(float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = Math.max(0, row[j]);
    }
  }
}
