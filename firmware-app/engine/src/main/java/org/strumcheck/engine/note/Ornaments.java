package org.strumcheck.engine.note;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Note;

/** One note's pitch curve, and the bend and vibrato in it. Pitches are in semitones. */
final class Ornaments {
  /** Ornaments are looked for in a note's first ten seconds, which bounds the memory. */
  private static final int LONGEST = 10 * Contour.PER_SECOND;

  /** The pitch has turned once it has come back this far. */
  private static final double TURN = 0.08;

  /** The same in a wide vibrato, whose swings have wobbles of their own. */
  private static final double WIDE_TURN = 0.3;

  /** Trough to crest. A plain note's beating and wander stay below it. */
  private static final double LEAST_SWING = 0.14;

  /** Half a cycle, in frames: hands shake at 2 to 10 Hz. */
  private static final int QUICKEST_SWING = 5;

  private static final int SLOWEST_SWING = 30;

  /** Two whole cycles. Fewer could be a bend and its release. */
  private static final int LEAST_SWINGS = 4;

  /** A little over a quarter tone, which is the paper's limit. */
  private static final double LEAST_BEND = 0.6;

  /** A finger that lifts lets the pitch sag for a few frames. A let-down bend takes longer. */
  private static final int HELD = 6;

  /** The frames from which a steady note's pitch is taken. */
  private static final int OPENING = 10;

  /** Frames. */
  private static final int GRACE = 11;

  private static final double ARRIVED = 0.3;

  private final double[] curve = new double[LONGEST];
  private final int[] frames = new int[LONGEST];
  private final int[] turns = new int[LONGEST];
  private final double[] sorted = new double[OPENING];
  private int count;
  private Note.@Nullable Bend bend;
  private Note.@Nullable Vibrato vibrato;
  private double start;

  void clear() {
    count = 0;
  }

  /** Adds the pitch so many frames into the note. Frames without one are left out. */
  void add(long frame, double midi) {
    if (frame < LONGEST && count < LONGEST) {
      frames[count] = (int) frame;
      curve[count++] = midi;
    }
  }

  /** Reads the curve before frame {@code end}; {@code struck} stands in if its start is missing. */
  void read(long end, double struck) {
    while (count > 0 && frames[count - 1] >= end) {
      count--;
    }
    bend = null;
    vibrato = null;
    start = count >= 3 && frames[0] < OPENING ? median(0, Math.min(count, OPENING)) : struck;
    if (count >= HELD) {
      findVibrato(findTurns(WIDE_TURN));
      if (vibrato == null) {
        findVibrato(findTurns(TURN));
      }
      findBend();
    }
  }

  double start() {
    return start;
  }

  Note.@Nullable Bend bend() {
    return bend;
  }

  Note.@Nullable Vibrato vibrato() {
    return vibrato;
  }

  private int findTurns(double turn) {
    int found = 0;
    int extreme = 0;
    int direction = 1;
    for (int i = 1; i < count; i++) {
      double onward = direction * (curve[i] - curve[extreme]);
      if (onward > 0) {
        extreme = i;
      } else if (onward < -turn) {
        turns[found++] = extreme;
        extreme = i;
        direction = -direction;
      }
    }
    turns[found] = extreme;
    return found + 1;
  }

  /** Takes the longest run of even swings, and flattens each run so that it is no bend. */
  private void findVibrato(int turnCount) {
    int longest = 0;
    int first = 0;
    for (int turn = 1; turn <= turnCount; turn++) {
      if (turn < turnCount && isSwing(turns[turn - 1], turns[turn])) {
        continue;
      }
      int swings = turn - 1 - first;
      if (swings >= LEAST_SWINGS) {
        if (swings > longest) {
          longest = swings;
          vibrato = measure(first, swings);
        }
        flatten(first, swings);
      }
      first = turn;
    }
  }

  private boolean isSwing(int from, int to) {
    int length = frames[to] - frames[from];
    return length >= QUICKEST_SWING
        && length <= SLOWEST_SWING
        && 2 * (to - from) > length
        && Math.abs(curve[to] - curve[from]) >= LEAST_SWING;
  }

  private Note.Vibrato measure(int first, int swings) {
    // The outer swings lead into and out of the vibrato, so they are often uneven.
    double depth = 0;
    for (int turn = first + 1; turn < first + swings - 1; turn++) {
      depth += Math.abs(curve[turns[turn + 1]] - curve[turns[turn]]) / (swings - 2);
    }
    int length = frames[turns[first + swings - 1]] - frames[turns[first + 1]];
    return new Note.Vibrato(0.5 * (swings - 2) * Contour.PER_SECOND / length, 100 * depth);
  }

  /** A finger can only raise the pitch, so the troughs are where the string is being held. */
  private void flatten(int first, int swings) {
    for (int turn = first; turn < first + swings; turn++) {
      double trough = Math.min(curve[turns[turn]], curve[turns[turn + 1]]);
      Arrays.fill(curve, turns[turn], turns[turn + 1], trough);
    }
    for (int i = Math.max(0, turns[first] - SLOWEST_SWING); i < turns[first]; i++) {
      curve[i] = Math.min(curve[i], curve[turns[first]]);
    }
    int last = turns[first + swings];
    for (int i = last; i < Math.min(count, last + SLOWEST_SWING); i++) {
      curve[i] = Math.min(curve[i], curve[last - 1]);
    }
  }

  private void findBend() {
    double foot = Math.min(start, median(0, 3));
    int top = 0;
    double height = foot;
    for (int i = 0; i + 3 <= count; i++) {
      double held = Math.min(curve[i], Math.min(curve[i + 1], curve[i + 2]));
      if (held > height) {
        height = held;
        top = i;
      }
    }
    double ending = median(count - HELD, count);
    if (height - foot >= LEAST_BEND && isGrace(foot, height)) {
      start = median(Math.min(top, count - HELD), Math.min(top + HELD, count));
    } else if (height - foot >= LEAST_BEND) {
      double lowest = height;
      for (int i = top; i + 3 <= count; i++) {
        lowest = Math.min(lowest, median(i, i + 3));
      }
      start = foot;
      bend = new Note.Bend(100 * (height - foot), lowest < (height + foot) / 2);
    } else if (start - ending >= 1.3 * LEAST_BEND && curve[count - HELD] - curve[count - 1] < 0.2) {
      // Bent before it was picked, and let down.
      bend = new Note.Bend(100 * (start - ending), true);
    }
  }

  /** A fret's step just after the pick is a grace note: no string is bent so soon and so fast. */
  private boolean isGrace(double foot, double height) {
    int arrived = 0;
    while (curve[arrived] < height - ARRIVED) {
      arrived++;
    }
    return height - foot < 1 + ARRIVED && frames[arrived] <= GRACE;
  }

  private double median(int from, int to) {
    System.arraycopy(curve, from, sorted, 0, to - from);
    Arrays.sort(sorted, 0, to - from);
    return sorted[(to - from) / 2];
  }
}
