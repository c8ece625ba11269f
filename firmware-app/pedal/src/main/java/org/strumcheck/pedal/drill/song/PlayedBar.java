package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.beat.TimedBar;

/** One bar of a song in time, and the strokes that fell in it. */
final class PlayedBar {
  /** One chord's stretch of the bar. */
  static final class Span {
    final int step;
    final double end;
    private final List<Judgement> judgements = new ArrayList<>();
    private boolean struck;

    private Span(int step, double end) {
      this.step = step;
      this.end = end;
    }

    void add(Judgement judgement) {
      struck = true;
      if (judgement.verdict() != Verdict.UNSURE) {
        judgements.add(judgement);
      }
    }

    boolean isStruck() {
      return struck;
    }

    /** That of the median stroke, with a tie going to the player; null if none was sure. */
    @Nullable Judgement typical() {
      return judgements.stream()
          .sorted(Comparator.comparing(Judgement::verdict))
          .skip(Math.max(0, judgements.size() - 1) / 2)
          .findFirst()
          .orElse(null);
    }

    /** Whether it began on another chord, as when a change comes late. */
    boolean beganWrong() {
      return !judgements.isEmpty() && judgements.get(0).verdict() == Verdict.WRONG;
    }
  }

  final TimedBar time;
  final BarTiming timing;
  final List<Span> spans = new ArrayList<>();

  /** Samples were lost, so silence here proves nothing. */
  boolean damaged;

  PlayedBar(TimedBar time, List<Integer> steps, BarTiming timing) {
    this.time = time;
    this.timing = timing;
    for (int i = 0; i < steps.size(); i++) {
      if (i + 1 == steps.size() || !steps.get(i + 1).equals(steps.get(i))) {
        spans.add(new Span(steps.get(i), time.start() + time.seconds() * (i + 1) / steps.size()));
      }
    }
  }

  Span spanAt(double at) {
    return spans.stream().filter(s -> at < s.end).findFirst().orElse(spans.get(spans.size() - 1));
  }
}
