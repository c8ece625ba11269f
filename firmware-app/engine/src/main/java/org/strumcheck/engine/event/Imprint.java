package org.strumcheck.engine.event;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The sound of one stroke as the chord paper's two feature vectors. Immutable. */
public final class Imprint {
  /** The first byte of the stored form. A change to the features needs a new one. */
  private static final byte VERSION = 1;

  /** The bins below 3 kHz and below 1 kHz. */
  private static final int PHAT_BINS = 768;

  private static final int LPC_BINS = 256;
  private static final int BYTES = 1 + Float.BYTES * (PHAT_BINS + LPC_BINS);

  private final float[] phat;
  private final float[] lpc;

  public Imprint(float[] phat, float[] lpc) {
    if (phat.length != PHAT_BINS || lpc.length != LPC_BINS) {
      throw new IllegalArgumentException(
          "An imprint cannot have " + phat.length + " and " + lpc.length + " features");
    }
    this.phat = phat.clone();
    this.lpc = lpc.clone();
  }

  /** Reads what {@link #toBytes} wrote. */
  public static Imprint fromBytes(byte[] bytes) {
    if (bytes.length != BYTES || bytes[0] != VERSION) {
      throw new IllegalArgumentException("This is not an imprint of version " + VERSION);
    }
    float[] phat = new float[PHAT_BINS];
    float[] lpc = new float[LPC_BINS];
    ByteBuffer.wrap(bytes, 1, BYTES - 1).asFloatBuffer().get(phat).get(lpc);
    return new Imprint(phat, lpc);
  }

  /** The version, then both vectors as big-endian floats. */
  public byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).put(VERSION);
    bytes.asFloatBuffer().put(phat).put(lpc);
    return bytes.array();
  }

  public float[] phat() {
    return phat.clone();
  }

  public float[] lpc() {
    return lpc.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Imprint that
        && Arrays.equals(phat, that.phat)
        && Arrays.equals(lpc, that.lpc);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(phat) + Arrays.hashCode(lpc);
  }
}
