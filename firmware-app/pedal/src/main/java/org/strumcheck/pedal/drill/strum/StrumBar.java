package org.strumcheck.pedal.drill.strum;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.pedal.audio.timing.Click;

/** One bar of a run, fixed on the stream's timeline. Bar -1 is the count-in. */
final class StrumBar {
  final int index;
  final double start;
  final double end;
  final int tempo;
  final List<StrumSlot> slots;
  private final Meter meter;

  /** Strokes that belong to no slot, or to one that already has its stroke. */
  int strays;

  /** Samples were lost, so silence here proves nothing. */
  boolean damaged;

  StrumBar(int index, double start, int tempo, StrumPattern pattern) {
    this.index = index;
    this.start = start;
    this.tempo = tempo;
    meter = pattern.meter();
    double seconds = meter.beats * 60.0 / tempo;
    end = start + seconds;
    String strokes = pattern.bar(Math.max(0, index));
    slots =
        IntStream.range(0, strokes.length())
            .mapToObj(
                i ->
                    new StrumSlot(
                        start + seconds * pattern.place(i, strokes.length()), strokes.charAt(i)))
            .toList();
  }

  boolean isCountIn() {
    return index < 0;
  }

  /** The first pulse is accented, and in 6/8 the fourth too. */
  Stream<Click> clicks() {
    boolean compound = meter.pulses != meter.beats;
    return IntStream.range(0, meter.pulses)
        .mapToObj(
            i ->
                new Click(
                    start + (end - start) * i / meter.pulses, i == 0 || (compound && i == 3)));
  }

  /** From 1; 0 before the bar. */
  int pulseAt(double time) {
    return (int) Math.max(0, 1 + Math.floor((time - start) / (end - start) * meter.pulses));
  }

  List<StrumView.Cell> cells() {
    return slots.stream().map(StrumSlot::cell).toList();
  }
}
