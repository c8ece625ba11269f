package org.strumcheck.engine.tone;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;

/** The power of the room and the input's hiss: the quietest moment heard before recent notes. */
final class Background {
  private static final int BLOCK = Analysis.samples(0.05);
  private static final int BLOCKS = 10;

  /** Without a rest to measure, the estimate creeps up, so that a noisier room is followed. */
  private static final double RISE_DB_PER_SECOND = 0.5;

  /** Anything within 10 dB of the note is more likely the note before it. */
  private static final double MOST_OF_NOTE = 0.1;

  private final float[] block = new float[BLOCK];
  private double power = Double.POSITIVE_INFINITY;
  private long measuredAt;

  /** The background under a note that starts at {@code start}; 0 if none has been heard. */
  double before(SampleHistory history, long start, double notePower) {
    power *= Math.pow(10, RISE_DB_PER_SECOND * Analysis.seconds(start - measuredAt) / 10);
    measuredAt = start;
    for (long end = start; end >= BLOCK && end > start - (long) BLOCKS * BLOCK; end -= BLOCK) {
      history.copy(end - BLOCK, block, BLOCK);
      double sum = 0;
      for (float sample : block) {
        sum += sample * sample;
      }
      // Digital silence is a gap in the input, and says nothing of the room.
      power = sum > 0 ? Math.min(power, sum / BLOCK) : power;
    }
    return power < MOST_OF_NOTE * notePower ? power : 0;
  }
}
