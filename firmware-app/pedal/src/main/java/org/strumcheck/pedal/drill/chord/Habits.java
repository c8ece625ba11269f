package org.strumcheck.pedal.drill.chord;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;

/** The slips of the last few strums of one chord. One that keeps coming back is worth a tip. */
final class Habits {
  private static final int STRUMS = 5;
  private static final int HABIT = 3;

  private final Deque<List<Advice>> recent = new ArrayDeque<>();
  private final Deque<Verdict> verdicts = new ArrayDeque<>();

  void add(Judgement judged, Tuning tuning) {
    verdicts.addLast(judged.verdict());
    Shape meant = judged.meant();
    List<Fault> slips = judged.slips();
    recent.addLast(
        meant == null
            ? List.of()
            : slips.stream().map(slip -> Advice.on(slip, slips, meant, tuning)).toList());
    if (recent.size() > STRUMS) {
      recent.removeFirst();
      verdicts.removeFirst();
    }
  }

  int ambers() {
    return verdicts.peekLast() == Verdict.CORRECT
        ? 0
        : Collections.frequency(verdicts, Verdict.FLAWED);
  }

  /** Null unless the last strum had the habit, so that the tip goes as soon as it is heeded. */
  @Nullable Advice tip() {
    return recent.isEmpty()
        ? null
        : recent.getLast().stream()
            .filter(slip -> recent.stream().filter(strum -> strum.contains(slip)).count() >= HABIT)
            .findFirst()
            .orElse(null);
  }
}
