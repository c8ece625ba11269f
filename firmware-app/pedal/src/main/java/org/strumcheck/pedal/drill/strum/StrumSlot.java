package org.strumcheck.pedal.drill.strum;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Verdict;

/** One place in a bar, and what was played there. */
final class StrumSlot {
  /** About where a listener starts to hear a strum as off the beat. */
  private static final long ON_TIME_MILLIS = 40;

  final double time;
  final char stroke;
  private @Nullable Motion motion;
  private @Nullable Verdict verdict;
  private boolean missed;
  private int strokes;

  StrumSlot(double time, char stroke) {
    this.time = time;
    this.stroke = stroke;
  }

  boolean isRest() {
    return stroke == StrumPattern.REST;
  }

  @Nullable Motion motion() {
    return motion;
  }

  void take(Motion played) {
    motion = played;
  }

  int countStroke() {
    return ++strokes;
  }

  void judge(Verdict given) {
    verdict = given;
  }

  /** Nothing more is expected here. A muted stroke is often too faint to hear, and is let off. */
  void expire() {
    missed = !isRest() && stroke != StrumPattern.MUTED;
  }

  StrumView.Cell cell() {
    if (motion == null) {
      return new StrumView.Cell(stroke, missed ? StrumView.Mark.MISSED : null, null, null, null);
    }
    long millis = Math.round(1000 * (motion.time() - time));
    Direction direction = motion.direction();
    return new StrumView.Cell(stroke, mark(direction, millis), millis, direction, verdict);
  }

  private StrumView.Mark mark(Direction direction, long millis) {
    if (isRest()) {
      return StrumView.Mark.EXTRA;
    }
    if (verdict == Verdict.WRONG) {
      return StrumView.Mark.WRONG_CHORD;
    }
    if (stroke != StrumPattern.MUTED
        && direction == (stroke == 'D' ? Direction.UP : Direction.DOWN)) {
      return StrumView.Mark.WRONG_WAY;
    }
    if (Math.abs(millis) <= ON_TIME_MILLIS) {
      return StrumView.Mark.GOOD;
    }
    return millis < 0 ? StrumView.Mark.EARLY : StrumView.Mark.LATE;
  }

  /** The mark in words; null while there is none. */
  @Nullable String remark() {
    StrumView.Cell cell = cell();
    if (cell.mark() == null) {
      return null;
    }
    return switch (cell.mark()) {
      case GOOD -> "Good";
      case EARLY -> "Early";
      case LATE -> "Late";
      case WRONG_WAY -> "Wrong way";
      case WRONG_CHORD -> "Wrong chord";
      case MISSED -> "Missed";
      case EXTRA -> "Extra stroke";
    };
  }
}
