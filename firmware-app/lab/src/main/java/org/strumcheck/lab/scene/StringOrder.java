package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.lab.corpus.Row;

/** Reads gestures and their directions from notes that are labelled with their strings. */
final class StringOrder {
  /** Notes at most this far apart belong to one stroke, as in the corpus's own stroke labels. */
  private static final double SAME_STROKE = 0.035;

  /** A slower sweep is one stroke too, if it goes on to the next string the same way. */
  private static final double SAME_SWEEP = 0.06;

  /** The labels' times are a few milliseconds off, so a shorter stroke may be in any order. */
  private static final double SHORTEST_ORDERED = 0.012;

  private static final double LEAST_CORRELATION = 0.7;

  private StringOrder() {}

  /** The notes are in order of time. */
  static List<TrueGesture> gestures(List<Row> notes) {
    List<TrueGesture> gestures = new ArrayList<>();
    List<Row> stroke = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      stroke.add(notes.get(i));
      if (i + 1 == notes.size() || !goesOn(stroke, notes.get(i + 1))) {
        gestures.add(
            TrueGesture.of(
                stroke.stream().map(note -> note.number("time")).toList(),
                direction(stroke),
                false));
        stroke.clear();
      }
    }
    return gestures;
  }

  private static boolean goesOn(List<Row> stroke, Row next) {
    Row last = stroke.get(stroke.size() - 1);
    double gap = next.number("time") - last.number("time");
    Direction way = direction(stroke);
    return gap <= SAME_STROKE
        || (gap <= SAME_SWEEP
            && way != Direction.UNSURE
            && next.integer("string") - last.integer("string") == (way == Direction.DOWN ? -1 : 1));
  }

  private static Direction direction(List<Row> stroke) {
    double seconds = stroke.get(stroke.size() - 1).number("time") - stroke.get(0).number("time");
    if (stroke.size() < 3 || seconds < SHORTEST_ORDERED || stroke.get(0).is("string", "")) {
      return Direction.UNSURE;
    }
    SimpleRegression line = new SimpleRegression();
    stroke.forEach(note -> line.addData(note.number("time"), note.number("string")));
    return line.getR() > LEAST_CORRELATION
        ? Direction.UP
        : line.getR() < -LEAST_CORRELATION ? Direction.DOWN : Direction.UNSURE;
  }
}
