package org.strumcheck.lab.scene;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordName;

/**
 * The truth about one movement of the hand: a stroke, a scratch or a single note. In seconds.
 *
 * @param second when the second string was reached; infinite for a single note
 * @param last when the last string was reached
 * @param direction unsure where nobody knows
 * @param chord set only where its name is all that is known of the notes
 */
public record TrueGesture(
    double start,
    double second,
    double last,
    Direction direction,
    boolean scratch,
    @Nullable ChordName chord) {

  /** A gesture from the moments at which its strings were reached, in order. */
  static TrueGesture of(List<Double> moments, Direction direction, boolean scratch) {
    boolean single = moments.size() == 1;
    return new TrueGesture(
        moments.get(0),
        single ? Double.POSITIVE_INFINITY : moments.get(1),
        moments.get(moments.size() - 1),
        single ? Direction.UNSURE : direction,
        scratch,
        null);
  }

  public boolean plays(TrueNote note) {
    return note.struck() && note.start() >= start && note.start() <= last;
  }

  /** The same gesture at other times, and some semitones higher. */
  TrueGesture moved(DoubleUnaryOperator time, int semitones) {
    return new TrueGesture(
        time.applyAsDouble(start),
        time.applyAsDouble(second),
        time.applyAsDouble(last),
        direction,
        scratch,
        chord == null ? null : chord.transposed(semitones));
  }

  public boolean isStroke() {
    return Double.isFinite(second);
  }
}
