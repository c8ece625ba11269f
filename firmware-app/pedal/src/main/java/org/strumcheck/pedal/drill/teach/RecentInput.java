package org.strumcheck.pedal.drill.teach;

import java.util.Optional;
import org.strumcheck.pedal.audio.timing.InputTap;

/** The last few seconds of the input. The audio thread writes them, and one other thread reads. */
final class RecentInput implements InputTap {
  /** 2.7 s at the highest sample rate. */
  private static final int CAPACITY = 1 << 19;

  /** Room for the audio thread to write on while old samples are copied. */
  private static final int MARGIN = CAPACITY / 16;

  private final float[] ring = new float[CAPACITY];
  private volatile long unbrokenFrom;
  private volatile long end;

  @Override
  public void pass(float[] block, int offset, int count, long from, int sampleRate) {
    if (from != end) {
      unbrokenFrom = from;
    }
    for (int i = 0; i < count; i++) {
      ring[(int) ((from + i) % CAPACITY)] = block[offset + i];
    }
    end = from + count;
  }

  /** The samples between two positions, as far as they have come; empty if any is missing. */
  Optional<float[]> between(long from, long until) {
    float[] samples = new float[(int) Math.max(0, Math.min(until, end) - from)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = ring[Math.floorMod(from + i, CAPACITY)];
    }
    boolean whole = from >= unbrokenFrom && from >= end - CAPACITY + MARGIN;
    return whole && samples.length > 0 ? Optional.of(samples) : Optional.empty();
  }
}
