package org.strumcheck.engine;

import java.util.Optional;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Doubt;

/** Remembers, for the last few seconds, what was amiss with the input. Positions count samples. */
final class InputFlaws {
  private static final int SLOT = Analysis.RATE / 100;
  private static final int SLOTS = 512;
  private static final float FULL_SCALE = 0.999f;

  /**
   * Float files may pass full scale. Beyond this a sample is damage, like NaN, and counts as lost.
   */
  private static final float LOUDEST = 100;

  /** A few clipped peaks do no harm; this long at full scale adds notes that were not played. */
  private static final double MOST_CLIPPED_SECONDS = 0.01;

  /** At -66 dBFS a 16-bit converter has only five bits left for the chord. */
  private static final float LEAST_PEAK = 5e-4f;

  /** -50 dBFS. A hand that settles on the strings stirs them about this much. */
  private static final float MURMUR_PEAK = 3e-3f;

  /** The end of a dropout looks like an attack, and may be found this much later. */
  private static final int LOSS_MARGIN = Analysis.samples(0.04);

  private final int sampleRate;
  private final int[] clipped = new int[SLOTS];
  private final float[] peaks = new float[SLOTS];
  private final boolean[] lost = new boolean[SLOTS];
  private int slot;

  InputFlaws(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  /** Takes input samples up to the first that is damaged, and returns how many those were. */
  int note(float[] samples, int offset, int length) {
    int count = 0;
    float peak = peaks[slot];
    for (; count < length; count++) {
      float size = Math.abs(samples[offset + count]);
      if (!(size < FULL_SCALE)) {
        if (!(size <= LOUDEST)) {
          break;
        }
        clipped[slot]++;
      }
      if (size > peak) {
        peak = size;
      }
    }
    peaks[slot] = peak;
    return count;
  }

  void noteLoss() {
    lost[slot] = true;
  }

  /** Call whenever the analysis has moved on by 10 ms. */
  void advance(long position) {
    slot = slotOf(position);
    clipped[slot] = 0;
    peaks[slot] = 0;
    lost[slot] = false;
  }

  /** Why a stretch cannot be judged, if it cannot. */
  Optional<Doubt> between(long start, long end) {
    int clippedSamples = 0;
    for (long at = Math.max(0, start - LOSS_MARGIN); at <= end; at += SLOT) {
      if (lost[slotOf(at)]) {
        return Optional.of(Doubt.LOST_SAMPLES);
      }
      clippedSamples += clipped[slotOf(at)];
    }
    if (clippedSamples > MOST_CLIPPED_SECONDS * sampleRate) {
      return Optional.of(Doubt.CLIPPING);
    }
    return peak(start, end) < LEAST_PEAK ? Optional.of(Doubt.TOO_QUIET) : Optional.empty();
  }

  boolean isMurmur(long start, long end) {
    return peak(start, end) < MURMUR_PEAK;
  }

  /** The largest input sample in a stretch, give or take 10 ms at either end. */
  float peak(long start, long end) {
    float peak = 0;
    for (long at = start; at <= end; at += SLOT) {
      peak = Math.max(peak, peaks[slotOf(at)]);
    }
    return peak;
  }

  private static int slotOf(long position) {
    return (int) (position / SLOT % SLOTS);
  }
}
