package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.pedal.drill.beat.Meter;
import org.strumcheck.pedal.drill.beat.TimedBar;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.store.Practice;

/**
 * One bar's strokes against its pattern or, with none, against its eighths. A song is marked more
 * kindly than the strum drill: most of the strokes have to be right, and not each.
 */
final class BarTiming {
  private static final double ON_TIME_SECONDS = 0.05;

  /** Of a pattern's strokes. */
  private static final double MOST = 0.75;

  /** Of free strokes, since every other one in sixteenths lies between the eighths. */
  private static final double MOST_FREE = 0.5;

  private static final char FREE = '?';

  private record Slot(double time, char stroke) {}

  private record Hit(Slot slot, Motion motion) {
    double offset() {
      return motion.time() - slot.time;
    }

    boolean isOnTime() {
      return Math.abs(offset()) <= ON_TIME_SECONDS;
    }
  }

  private final List<Slot> slots = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();
  private final boolean free;

  /** The pattern's bars go round from {@code place}, the bar's in its section. */
  BarTiming(TimedBar bar, @Nullable StrumPattern pattern, int place) {
    free = pattern == null;
    Meter meter = bar.meter();
    String strokes =
        pattern == null
            ? String.valueOf(FREE).repeat(Math.max(2 * meter.beats(), meter.pulses()))
            : pattern.bar(place);
    for (int i = 0; i < strokes.length(); i++) {
      double share =
          pattern == null ? (double) i / strokes.length() : pattern.place(i, strokes.length());
      slots.add(new Slot(bar.start() + share * bar.seconds(), strokes.charAt(i)));
    }
  }

  /** A stroke after this is nearer to the next bar's first slot than to the last one here. */
  double handsOverAt(double barEnd) {
    return (slots.get(slots.size() - 1).time + barEnd) / 2;
  }

  void add(Motion motion) {
    Slot nearest =
        Collections.min(slots, Comparator.comparingDouble(s -> Math.abs(s.time - motion.time())));
    hits.add(new Hit(nearest, motion));
  }

  boolean wantsStrokes() {
    return slots.stream().anyMatch(BarTiming::isDue);
  }

  private static boolean isDue(Slot slot) {
    return slot.stroke == 'D' || slot.stroke == 'U';
  }

  BarMark.@Nullable Timing timing() {
    if (hits.isEmpty()) {
      return null;
    }
    if (isSteady()) {
      return BarMark.Timing.GOOD;
    }
    double lean = hits.stream().mapToDouble(Hit::offset).average().orElseThrow();
    if (Math.abs(lean) < MOST * ON_TIME_SECONDS) {
      return BarMark.Timing.UNEVEN;
    }
    return lean < 0 ? BarMark.Timing.EARLY : BarMark.Timing.LATE;
  }

  private boolean isSteady() {
    if (free) {
      return hits.stream().filter(Hit::isOnTime).count() >= MOST_FREE * hits.size();
    }
    long due = slots.stream().filter(BarTiming::isDue).count();
    long extra = hits.stream().filter(hit -> hit.slot.stroke == StrumPattern.REST).count();
    long kept = onDueSlots().filter(Hit::isOnTime).map(Hit::slot).distinct().count();
    return kept >= MOST * (double) (due + extra);
  }

  private Stream<Hit> onDueSlots() {
    return hits.stream().filter(hit -> isDue(hit.slot));
  }

  @Nullable Boolean direction() {
    List<Hit> sure = onDueSlots().filter(h -> h.motion.direction() != Direction.UNSURE).toList();
    long right =
        sure.stream()
            .filter(hit -> (hit.motion.direction() == Direction.DOWN) == (hit.slot.stroke == 'D'))
            .count();
    return sure.isEmpty() ? null : right >= MOST * sure.size();
  }

  /** Only a pattern says which beat a stroke was meant for. */
  List<Practice.Timed> offsets() {
    return onDueSlots().map(hit -> new Practice.Timed(1000 * hit.offset())).toList();
  }
}
