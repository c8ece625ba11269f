package org.strumcheck.engine.stroke;

import org.strumcheck.engine.dsp.Analysis;

/**
 * One movement of the hand, as far as the tracker has heard it: a stroke, a scratch or a single
 * note. The tracker keeps it up to date until the next one starts. Positions count samples.
 */
public final class Gesture {
  /** A second's sweep with a hesitation in it. Anything longer is picking. */
  public static final int LONGEST = Analysis.samples(1.3);

  /** Log-odds. A start fainter than this needs pitches to back it. */
  public static final double CLEAR_START = 0.5;

  /** The cues on kind and direction were taught for this long after the last string. */
  private static final int REMEMBERED = 8 * FrameFeatures.HOP;

  /** Each frame's share in the running means, which so rest on the latest 30 ms or so. */
  private static final double FRESHNESS = 0.35;

  /** Log-odds. Sweeping is given the benefit of the doubt, since waiting costs only time. */
  private static final double SURE_PLUCK = 0.4;

  private static final double MAYBE_SWEEPING = -1;

  private final long start;
  private final double startOdds;
  private final boolean afterRest;
  private long lastString;
  private double strumOdds;
  private double scratchOdds;
  private double downOdds;
  private double sweepingOdds;

  Gesture(long start, double startOdds, boolean afterRest, float[] cues) {
    this.afterRest = afterRest;
    this.start = start;
    this.startOdds = startOdds;
    lastString = start;
    strumOdds = cues[Cue.STRUM.column()];
    scratchOdds = cues[Cue.SCRATCH.column()];
    downOdds = cues[Cue.DOWN.column()];
  }

  /** Takes the cues that speak of position {@code at}, where no new gesture starts. */
  void follow(float[] cues, long at) {
    sweepingOdds = cues[Cue.SWEEPING.column()];
    boolean plucked = cues[Cue.PLUCK.column()] > SURE_PLUCK;
    if ((plucked || sweepingOdds > 0) && at - start <= LONGEST) {
      // A pluck is flagged until a frame after it; sweeping ends a frame before the last string.
      lastString = Math.max(lastString, at + (sweepingOdds > 0 ? 1L : -1L) * FrameFeatures.HOP);
    }
    if (at - lastString <= REMEMBERED) {
      strumOdds += FRESHNESS * (cues[Cue.STRUM.column()] - strumOdds);
      scratchOdds += FRESHNESS * (cues[Cue.SCRATCH.column()] - scratchOdds);
      downOdds += FRESHNESS * (cues[Cue.DOWN.column()] - downOdds);
    }
  }

  /** When the first string sounded. */
  public long start() {
    return start;
  }

  /** Whether half a second or more had gone by with nothing struck. */
  boolean isAfterRest() {
    return afterRest;
  }

  /** When the latest string sounded. */
  public long lastString() {
    return lastString;
  }

  /** Whether more strings may be on their way. */
  public boolean maySweepOn() {
    return sweepingOdds > MAYBE_SWEEPING;
  }

  /** The log-odds that they are. */
  public double sweepingOdds() {
    return sweepingOdds;
  }

  /** The log-odds that anything was played at all. */
  public double startOdds() {
    return startOdds;
  }

  /** The log-odds that more than one string was crossed. */
  public double strumOdds() {
    return strumOdds;
  }

  /** The log-odds that the strings were all damped. */
  public double scratchOdds() {
    return scratchOdds;
  }

  /** The log-odds of a down stroke, by the spread of its energy and the rhythm before it. */
  public double downOdds() {
    return downOdds;
  }
}
