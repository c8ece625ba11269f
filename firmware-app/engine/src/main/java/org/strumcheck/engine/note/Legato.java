package org.strumcheck.engine.note;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Technique;

/** Follows a ringing string from one held pitch to the next, and finds where it changes fret. */
final class Legato {
  /**
   * A change of fret.
   *
   * @param left the last frame on the old one
   * @param arrived the frame at which the new note starts
   */
  record Change(long left, long arrived, double midi, Technique technique) {}

  /** Semitones. A smaller change is the same note. */
  static final double LEAST_MOVE = 0.7;

  /** Semitones: a hand's span, or a tap. */
  static final double WIDEST_STEP = 7.5;

  /** A pitch is held if it stays within this many semitones for {@link #HELD_FRAMES}. */
  private static final double HELD = 0.25;

  private static final int HELD_FRAMES = 5;

  /** Slower than this, in frames, only a bend moves. */
  private static final int LONGEST_MOVE = 40;

  /** A slide that rests on a fret for fewer frames than this is still on its way. */
  private static final int PASSING = 8;

  private final Contour contour;
  private final Move move;
  private double held;
  private long heldAt;
  private long start;
  private boolean bent;
  private double lastStep;

  Legato(SampleHistory history, Contour contour) {
    this.contour = contour;
    move = new Move(history, contour);
  }

  /** A new note starts. */
  void begin(long frame, double midi) {
    held = midi;
    heldAt = frame;
    start = frame;
    bent = false;
    lastStep = 0;
  }

  /** Takes the next frame of a note that YIN last had at frame {@code followedAt}. */
  @Nullable Change follow(long frame, long followedAt, double a4) {
    if (frame < start + 2 || !contour.isPitched(frame)) {
      return null;
    }
    if (Math.abs(contour.midi(frame) - held) < HELD) {
      heldAt = frame;
    }
    if (!contour.isFlat(frame, HELD_FRAMES, HELD)) {
      return null;
    }
    double reached = contour.medianMidi(frame, frame + HELD_FRAMES);
    double size = Math.abs(reached - held);
    if (size < LEAST_MOVE) {
      if (contour.isFlat(frame, HELD_FRAMES, HELD / 2)) {
        hold(frame, reached);
      }
      return null;
    }
    boolean stepped = size < WIDEST_STEP && frame - followedAt <= HELD_FRAMES;
    if (!stepped && (frame - heldAt > LONGEST_MOVE || !contour.isUnbroken(heldAt, frame + 1))) {
      return null;
    }
    Move.Kind kind =
        frame - heldAt > LONGEST_MOVE || heldAt == start
            ? Move.Kind.GLIDE
            : move.between(heldAt, frame, held, reached, bent, a4);
    if (kind == Move.Kind.GLIDE) {
      bent = true;
      hold(frame, reached);
      return null;
    }
    return change(kind, frame, reached);
  }

  private Change change(Move.Kind kind, long frame, double reached) {
    double step = reached - held;
    boolean passing = frame - start < PASSING && step * lastStep > 0 && Math.abs(lastStep) < 1.5;
    Change change =
        kind == Move.Kind.SLIDE || passing
            ? new Change(passing ? start : heldAt, frame - 1, reached, Technique.SLIDE)
            : new Change(heldAt, (heldAt + frame) / 2, reached, stepping(step));
    begin(change.arrived(), reached);
    lastStep = kind == Move.Kind.SLIDE ? Math.signum(step) : step;
    return change;
  }

  static Technique stepping(double semitones) {
    return semitones > 0 ? Technique.HAMMER_ON : Technique.PULL_OFF;
  }

  private void hold(long frame, double midi) {
    held = midi;
    heldAt = frame;
  }
}
