package org.strumcheck.engine.stroke;

import java.util.function.LongConsumer;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Fft;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Windows;

/** Finds strokes by spectral flux: the share of the spectrum that is new, so at any level. */
public final class FluxTracker {
  public static final int HOP = 128;
  private static final int FRAME = 512;
  private static final int BINS = 160;

  /** Beating partials come and go, so a bin is new only above its slowly falling peak. */
  private static final float PEAK_DECAY = 0.97f;

  /** Steady noise stays under half of this. */
  private static final double NEW_SHARE = 0.16;

  /** Attacks closer than this are strings of one sweep. */
  private static final int LONGEST_GAP = Analysis.samples(0.15);

  /** A sound 30 dB under the recent loudest is a finger or the room. */
  private static final double FAINT = 0.03;

  private static final double LOUDEST_DECAY = 0.998;

  private final Fft fft = new Fft(FRAME);
  private final float[] window = Windows.hann(FRAME);
  private final float[] frame = new float[FRAME];
  private final float[] peaks = new float[BINS];
  private final LongConsumer strokeStarts;
  private double loudest;
  private long lastAttack = -LONGEST_GAP - 1L;

  /** Tells {@code strokeStarts} the position at which each stroke began. */
  public FluxTracker(LongConsumer strokeStarts) {
    this.strokeStarts = strokeStarts;
  }

  /** Call after every {@link #HOP} samples. */
  public void advance(SampleHistory history) {
    history.copy(history.end() - FRAME, frame, FRAME);
    fft.transform(frame, 0, window);
    double level = 0;
    double rise = 0;
    for (int bin = 2; bin < BINS; bin++) {
      float magnitude = (float) Math.sqrt(fft.power(bin));
      level += magnitude;
      rise += Math.max(0, magnitude - peaks[bin]);
      peaks[bin] = Math.max(magnitude, peaks[bin] * PEAK_DECAY);
    }
    loudest = Math.max(level, loudest * LOUDEST_DECAY);
    if (rise > NEW_SHARE * level && level > FAINT * loudest) {
      if (!isSweeping(history.end())) {
        strokeStarts.accept(Math.max(0, history.end() - HOP));
      }
      lastAttack = history.end();
    }
  }

  /** Whether another string of the latest stroke may still come. */
  public boolean isSweeping(long now) {
    return now - lastAttack <= LONGEST_GAP;
  }
}
