package org.strumcheck.engine.mode;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;

/**
 * Picks out the steady frames (section 3.2). The paper gates at -13 dB after normalising the whole
 * recording; live, the reference is the loudest recent frame.
 */
public final class SteadyFrames {
  private static final double GATE_DB = -13;

  /** Slower than a note decays, and quick enough to follow a player who gets softer. */
  private static final double RELEASE_DB_PER_SECOND = 2;

  /** Without a floor, the gate would sink until it let hiss in. */
  private static final double FLOOR_DB = -60;

  /** More than a full-scale sine is a fault. As a reference it would shut playing out for 10 s. */
  private static final double OVERLOAD_DB = -3;

  /** An overload reaches into the frames that follow the last one that it fills. */
  private static final int OVERLOAD_TAIL = 2 * Features.FRAME;

  /** A transient is a frame whose first and last 10 ms differ by 6 dB. */
  private static final int EDGE = Analysis.samples(0.01);

  private static final double TRANSIENT_DB = 6;

  private final float[] samples = new float[Features.FRAME];
  private double loudestDb = FLOOR_DB;
  private double levelDb = FLOOR_DB;
  private long position;
  private long overloadedUntil;

  /** Takes the frame that has just ended. */
  public void advance(SampleHistory history) {
    history.copy(history.end() - Features.FRAME, samples, Features.FRAME);
    levelDb = measure(0, Features.FRAME);
    double release = RELEASE_DB_PER_SECOND * Analysis.seconds(history.end() - position);
    position = history.end();
    if (levelDb > OVERLOAD_DB) {
      overloadedUntil = position + OVERLOAD_TAIL;
    }
    loudestDb = position <= overloadedUntil ? FLOOR_DB : Math.max(levelDb, loudestDb - release);
  }

  public boolean isSteady() {
    return isWithin(GATE_DB)
        && Math.abs(measure(0, EDGE) - measure(Features.FRAME - EDGE, EDGE)) < TRANSIENT_DB;
  }

  double levelDb() {
    return levelDb;
  }

  /** Whether the frame is above the floor, and above this level relative to the loudest. */
  boolean isWithin(double decibels) {
    return levelDb > Math.max(FLOOR_DB, loudestDb + decibels);
  }

  private double measure(int from, int length) {
    double sum = Float.MIN_NORMAL;
    for (int i = from; i < from + length; i++) {
      sum += samples[i] * samples[i];
    }
    return 10 * Math.log10(sum / length);
  }
}
