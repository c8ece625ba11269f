package org.strumcheck.pedal.jam;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.timing.InputTap;

/** The last few seconds of input. One thread writes, and another may copy out a bar. */
final class Tape implements InputTap {
  /** Beyond this a sample of a float file is damage, like NaN. */
  private static final float LOUDEST = 100;

  private final float[] ring;
  private volatile long end;
  private volatile long unbrokenFrom = Long.MIN_VALUE;

  Tape(int length) {
    ring = new float[length];
  }

  @Override
  public void pass(float[] block, int offset, int count, long from, int sampleRate) {
    if (from != end) {
      unbrokenFrom = from;
    }
    for (int i = 0; i < count; i++) {
      float sample = block[offset + i];
      ring[Math.floorMod(from + i, ring.length)] = Math.abs(sample) <= LOUDEST ? sample : 0;
    }
    end = from + count;
  }

  /** Null if samples were lost or have been written over: a gap would click at every round. */
  @Nullable Take copy(long from, long to, Collection<Long> attacks) {
    long last = Math.min(to, end);
    float[] sound = new float[(int) (to - from)];
    for (long at = Math.max(0, from); at < last; at++) {
      sound[(int) (at - from)] = ring[Math.floorMod(at, ring.length)];
    }
    List<Integer> within = attacks.stream().map(at -> (int) (at - from)).toList();
    return from < unbrokenFrom || from < end - ring.length ? null : new Take(sound, within);
  }
}
