package org.strumcheck.engine.note;

import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.music.Pitch;

/**
 * How a ringing string got from one steady pitch to another. A bend stretches it through every
 * pitch between; a slide shortens it fret by fret; a hammer-on or pull-off does so at once.
 */
final class Move {
  enum Kind {
    GLIDE,
    SLIDE,
    STEP
  }

  private static final int HOP = Analysis.samples(0.0025);
  private static final int PERIODS = 3;

  /** Within this many semitones the pitch is on a fret. */
  private static final double ON_FRET = 0.25;

  /** No finger bends further, in semitones. */
  private static final double WIDEST_BEND = 3.5;

  /** Seconds between frets, for each semitone. The quickest bends take longer. */
  private static final double SLOWEST_CROSSING = 0.016;

  /** Seconds on the frets between, for each of them. A step's blur passes them sooner. */
  private static final double LEAST_DWELL = 0.011;

  /** A fret that takes over the string jolts it, which raises the aperiodicity by this much. */
  private static final double JOLT = 0.02;

  /** With no jolt at all, a bend may cross in this share of that time. */
  private static final double SMOOTH_SHARE = 0.65;

  /** A jolt that no bend makes, even as it is let down. */
  private static final double BREAK = 0.28;

  /** The frames over which YIN blurs an instant step. */
  private static final int QUICKEST_MOVE = 3;

  private final Contour contour;
  private final PartialTracker partial;

  Move(SampleHistory history, Contour contour) {
    this.contour = contour;
    partial = new PartialTracker(history);
  }

  /** The move from the pitch of frame {@code left} to that which is held from {@code arrived}. */
  Kind between(long left, long arrived, double from, double to, boolean bent, double a4) {
    double size = Math.abs(to - from);
    long frets = Math.max(1, Math.round(size));
    double middle = Pitch.hertz((from + to) / 2, a4);
    double length = PartialTracker.periods(middle, PERIODS, 0.008);
    double offFrets = 0;
    double onFrets = 0;
    for (long at = (left - 1) * Contour.HOP; at <= (arrived + 1) * Contour.HOP; at += HOP) {
      partial.measure(at, middle, length);
      double fret = frets * (Pitch.midiOf(partial.hertz(), a4) - from) / (to - from);
      if (fret > ON_FRET && fret < frets - ON_FRET) {
        boolean on = Math.abs(fret - Math.rint(fret)) < ON_FRET;
        onFrets += on ? Analysis.seconds(HOP) : 0;
        offFrets += on ? 0 : Analysis.seconds(HOP);
      }
    }
    double calm = Math.min(contour.aperiodicity(left - 2), contour.aperiodicity(arrived + 3));
    double jolt = contour.worstAperiodicity(left, arrived + 1) - calm;
    long frames = arrived - left;
    double crossing = offFrets / frets;
    // Stretching raises the pitch, so a fall from an unbent note needs more proof.
    boolean doubtful = jolt > BREAK || (to < from && !bent);
    boolean slow = frames > QUICKEST_MOVE && crossing > (doubtful ? 2 : 1) * SLOWEST_CROSSING;
    boolean smooth = !doubtful && jolt < JOLT && crossing > SLOWEST_CROSSING * SMOOTH_SHARE;
    boolean offFret = Math.abs(size - frets) > ON_FRET + 0.1 && jolt < BREAK;
    if (size < WIDEST_BEND && (slow || smooth || offFret || (bent && jolt < BREAK))) {
      return Kind.GLIDE;
    }
    // The wider a slide, the faster the hand moves.
    double leastDwell = LEAST_DWELL * Math.min(1, 3.0 / frets) * (frets - 1);
    return frets > 1 && frames >= QUICKEST_MOVE && onFrets >= leastDwell ? Kind.SLIDE : Kind.STEP;
  }
}
