package org.strumcheck.engine.dsp;

/** The latest samples of a stream, addressed by their position since its start. */
public final class SampleHistory {
  private final float[] ring;
  private long end;

  /** Keeps at least {@code capacity} samples. */
  public SampleHistory(int capacity) {
    ring = new float[Integer.highestOneBit(2 * capacity - 1)];
  }

  public void add(float sample) {
    ring[(int) (end++ & (ring.length - 1))] = sample;
  }

  /** The position after the latest sample. */
  public long end() {
    return end;
  }

  /** Copies samples from position {@code from}. Before the stream's start there was silence. */
  public void copy(long from, float[] into, int length) {
    if (from + length > end || from < end - ring.length) {
      throw new IllegalArgumentException(
          "Samples " + from + " to " + (from + length) + " are not held at " + end);
    }
    int first = (int) (from & (ring.length - 1));
    int beforeWrap = Math.min(length, ring.length - first);
    System.arraycopy(ring, first, into, 0, beforeWrap);
    System.arraycopy(ring, 0, into, beforeWrap, length - beforeWrap);
  }
}
