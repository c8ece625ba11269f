package org.strumcheck.engine.net;

import java.util.Arrays;

/** Runs a network over all its rows at once, in buffers of its own. Rows beyond the ends are 0. */
public final class RowRunner {
  private final Layer[] layers;
  private final float[][][] outputs;
  private final float[][] shares;
  private final float[] maxima;
  private final float[] scratch;
  private final int[] active;

  public RowRunner(Network network, int inputRows) {
    layers = network.layers().toArray(Layer[]::new);
    outputs = new float[layers.length][][];
    shares = new float[layers.length][];
    int rows = inputRows;
    int widest = 0;
    for (int i = 0; i < layers.length; i++) {
      rows = layers[i].rows() == 0 ? rows : layers[i].rows();
      outputs[i] = new float[rows][layers[i].outputs()];
      shares[i] = new float[layers[i].tapCount() * layers[i].outputs()];
      widest = Math.max(widest, Math.max(layers[i].inputs(), layers[i].outputs()));
    }
    maxima = new float[widest];
    scratch = new float[widest];
    active = new int[widest];
  }

  /** The outputs by row. They are overwritten by the next call. */
  public float[][] run(float[][] features) {
    float[][] rows = features;
    for (int i = 0; i < layers.length; i++) {
      apply(layers[i], rows, outputs[i], shares[i]);
      rows = outputs[i];
      for (int row = 0; row < rows.length && i + 1 < layers.length; row++) {
        Layer.rectify(rows[row]);
      }
    }
    return rows;
  }

  private void apply(Layer layer, float[][] in, float[][] out, float[] shares) {
    layer.copyBias(out[0]);
    if (layer.pooled()) {
      findMaxima(in);
      layer.addPooled(maxima, out[0], active);
    }
    for (int row = 1; row < out.length; row++) {
      System.arraycopy(out[0], 0, out[row], 0, out[0].length);
    }
    for (int row = 0; row < in.length; row++) {
      if (layer.isPointwise()) {
        layer.addOwn(in[row], out[row], active);
      } else {
        spread(layer, in[row], row, out, shares);
      }
    }
  }

  private void spread(Layer layer, float[] values, int row, float[][] out, float[] shares) {
    // Taps are in order, so those that reach an output row lie together.
    int first = 0;
    int last = layer.tapCount() - 1;
    while (first <= last && !isRow(row - layer.tap(first), out)) {
      first++;
    }
    while (first <= last && !isRow(row - layer.tap(last), out)) {
      last--;
    }
    layer.spread(values, first, last, shares, active);
    for (int tap = first; tap <= last; tap++) {
      Layer.addShare(shares, tap, out[row - layer.tap(tap)], scratch);
    }
  }

  private static boolean isRow(int index, float[][] rows) {
    return index >= 0 && index < rows.length;
  }

  private void findMaxima(float[][] rows) {
    Arrays.fill(maxima, Float.NEGATIVE_INFINITY);
    for (float[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        maxima[j] = Math.max(maxima[j], row[j]);
      }
    }
  }
}
