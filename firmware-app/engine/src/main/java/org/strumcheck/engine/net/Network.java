package org.strumcheck.engine.net;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Immutable layers with a rectifier between each two, and their file format.
 *
 * @param features the version of the features that it learnt from
 */
public record Network(List<Layer> layers, int features) {
  private static final int MAGIC = 0x53434e4e; // "SCNN"
  private static final int VERSION = 2;

  public Network {
    layers = List.copyOf(layers);
  }

  /**
   * This network, if it learnt from these features. With others it would answer nonsense, silently.
   */
  public Network fedWith(int version) {
    if (features != version) {
      throw new IllegalArgumentException(
          "A model that learnt from version %d of its features cannot hear version %d: train it again"
              .formatted(features, version));
    }
    return this;
  }

  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  public static Network read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    if (in.readInt() != MAGIC || in.readInt() != VERSION) {
      throw new IOException("Not a network of format version " + VERSION);
    }
    int features = in.readInt();
    List<Layer> layers = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      int[] taps = new int[in.readInt()];
      for (int i = 0; i < taps.length; i++) {
        taps[i] = in.readInt();
      }
      layers.add(new Layer(taps, in.readBoolean(), in.readInt(), readValues(in), readValues(in)));
    }
    return new Network(layers, features);
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeInt(features);
    out.writeInt(layers.size());
    for (Layer layer : layers) {
      out.writeInt(layer.tapCount());
      for (int i = 0; i < layer.tapCount(); i++) {
        out.writeInt(layer.tap(i));
      }
      out.writeBoolean(layer.pooled());
      out.writeInt(layer.rows());
      writeValues(layer.weights(), out);
      float[] bias = new float[layer.outputs()];
      layer.copyBias(bias);
      writeValues(bias, out);
    }
    out.flush();
  }

  /** Values are stored as 16-bit multiples of one step, which halves the file. */
  private static void writeValues(float[] values, DataOutputStream out) throws IOException {
    float step = Float.MIN_NORMAL;
    for (float value : values) {
      step = Math.max(step, Math.abs(value) / Short.MAX_VALUE);
    }
    out.writeInt(values.length);
    out.writeFloat(step);
    for (float value : values) {
      out.writeShort(Math.round(value / step));
    }
  }

  private static float[] readValues(DataInputStream in) throws IOException {
    float[] values = new float[in.readInt()];
    float step = in.readFloat();
    byte[] bytes = new byte[Short.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer steps = ByteBuffer.wrap(bytes);
    for (int i = 0; i < values.length; i++) {
      values[i] = step * steps.getShort();
    }
    return values;
  }
}
