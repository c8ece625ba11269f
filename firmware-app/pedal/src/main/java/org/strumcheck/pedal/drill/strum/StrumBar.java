package org.strumcheck.pedal.drill.strum;

import java.util.List;
import java.util.stream.IntStream;
import org.strumcheck.pedal.drill.beat.TimedBar;

/** One bar of a run, with the pattern's slots in it. */
final class StrumBar {
  final TimedBar time;
  final List<StrumSlot> slots;

  /** Strokes that belong to no slot, or to one that already has its stroke. */
  int strays;

  /** Samples were lost, so silence here proves nothing. */
  boolean damaged;

  StrumBar(TimedBar time, StrumPattern pattern) {
    this.time = time;
    String strokes = pattern.bar(Math.max(0, time.index()));
    slots =
        IntStream.range(0, strokes.length())
            .mapToObj(
                i ->
                    new StrumSlot(
                        time.start() + time.seconds() * pattern.place(i, strokes.length()),
                        strokes.charAt(i)))
            .toList();
  }

  int index() {
    return time.index();
  }

  List<StrumView.Cell> cells() {
    return slots.stream().map(StrumSlot::cell).toList();
  }
}
