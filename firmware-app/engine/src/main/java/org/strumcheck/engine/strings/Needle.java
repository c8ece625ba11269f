package org.strumcheck.engine.strings;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.dsp.Spectrum;

/**
 * One string's pitch, from its pick until it fades. It moves with all the partials together, stands
 * where the low ones put it, and allows for the sharpness of a string that has just been picked.
 */
final class Needle {
  static final int FIRST_FRAME = Analysis.samples(0.27);
  private static final int HOP = Analysis.samples(0.04);

  /** In the first frames the needle goes straight to its reading. It is shown from the last two. */
  private static final int SETTLING = 6;

  /**
   * A picked string's sharpness falls away with this time constant, and is gone for tuning by 1 s.
   */
  private static final double GLIDE_SECONDS = 0.5;

  private static final double SETTLED_SECONDS = 1;

  /** A quicker fall is the peg's doing. */
  private static final double LARGEST_GLIDE = 6;

  /** The fall that is seen so early is about two thirds of the one to come. */
  private static final double GLIDE_TO_COME = 1.6;

  /** The share of a gap that a frame closes: of all of it, and of what is beyond a wobble. */
  private static final double SLOW = 0.07;

  private static final double QUICK = 0.3;
  private static final double WOBBLE_CENTS = 1.5;

  private final SampleHistory history;
  private final long start;
  private final double reference;
  private final Series series;
  private final Anchor anchor;
  private final double[] earlyCents = new double[SETTLING];
  private final double[] earlyGlides = new double[SETTLING];
  private long due;
  private int frames;
  private double glide;
  private double cents;

  /** {@code hertz} need only be within a third of a semitone. */
  Needle(SampleHistory history, Spectrum spectrum, long start, double hertz) {
    this.history = history;
    this.start = start;
    reference = hertz;
    series = new Series(spectrum, hertz);
    anchor = new Anchor(history, start, hertz);
    due = start + FIRST_FRAME;
  }

  boolean isDue() {
    return history.end() >= due;
  }

  /** Reads a frame. False once the string has stopped. */
  boolean advance() {
    due = history.end() + HOP;
    if (!series.follow(history)) {
      return false;
    }
    double age = Analysis.seconds(history.end() - start);
    double left = Math.exp(-age / GLIDE_SECONDS) - Math.exp(-SETTLED_SECONDS / GLIDE_SECONDS);
    boolean settling = frames < SETTLING;
    if (settling) {
      earlyCents[frames] = series.common();
      earlyGlides[frames] = left;
      glide = frames == 0 ? 0 : GLIDE_TO_COME * glideSeen();
    }
    frames++;
    double gap = series.common() - glide * left + anchor.offset(series, age, settling) - cents;
    double beyond = Math.copySign(Math.max(0, Math.abs(gap) - WOBBLE_CENTS), gap);
    cents += settling ? gap : SLOW * gap + QUICK * beyond;
    return true;
  }

  /** A true glide has been falling all along, and is falling still. */
  private double glideSeen() {
    double seen = Math.min(fallSince(0), fallSince(frames - 1));
    return Math.max(0, Math.min(LARGEST_GLIDE, seen));
  }

  private double fallSince(int frame) {
    return (earlyCents[frame] - earlyCents[frames]) / (earlyGlides[frame] - earlyGlides[frames]);
  }

  boolean isReady() {
    return frames >= SETTLING - 1;
  }

  double hertz() {
    return reference * Cents.ratio(cents);
  }
}
