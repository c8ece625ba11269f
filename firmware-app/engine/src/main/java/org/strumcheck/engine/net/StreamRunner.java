package org.strumcheck.engine.net;

/**
 * Runs a causal network, whose taps all point into the past, one frame at a time. Each frame's
 * shares are added in advance to the later frames that will need them.
 */
public final class StreamRunner {
  private final Layer[] layers;

  /** For each layer a ring of the sums of the frames to come. */
  private final float[][][] pending;

  private final float[][] shares;
  private final float[][] outputs;
  private final float[] scratch;
  private final int[] active;
  private long frame;

  public StreamRunner(Network network) {
    layers = network.layers().toArray(Layer[]::new);
    pending = new float[layers.length][][];
    shares = new float[layers.length][];
    outputs = new float[layers.length][];
    int widest = 0;
    for (int i = 0; i < layers.length; i++) {
      Layer layer = layers[i];
      int reach = 0;
      for (int tap = 0; tap < layer.tapCount(); tap++) {
        reach = Math.max(reach, -layer.tap(tap));
      }
      pending[i] = new float[Integer.highestOneBit(2 * reach + 1)][layer.outputs()];
      for (float[] sums : pending[i]) {
        layer.copyBias(sums);
      }
      shares[i] = new float[layer.tapCount() * layer.outputs()];
      outputs[i] = new float[layer.outputs()];
      widest = Math.max(widest, Math.max(layer.inputs(), layer.outputs()));
    }
    scratch = new float[widest];
    active = new int[widest];
  }

  /** The outputs for the next frame. They are overwritten by the next call. */
  public float[] step(float[] features) {
    float[] row = features;
    for (int i = 0; i < layers.length; i++) {
      Layer layer = layers[i];
      layer.spread(row, 0, layer.tapCount() - 1, shares[i], active);
      for (int tap = 0; tap < layer.tapCount(); tap++) {
        Layer.addShare(shares[i], tap, sums(i, frame - layer.tap(tap)), scratch);
      }
      row = outputs[i];
      System.arraycopy(sums(i, frame), 0, row, 0, row.length);
      layer.copyBias(sums(i, frame));
      if (i + 1 < layers.length) {
        Layer.rectify(row);
      }
    }
    frame++;
    return row;
  }

  private float[] sums(int layer, long at) {
    return pending[layer][(int) (at & (pending[layer].length - 1))];
  }
}
