package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.DrillContext;

/** Marks the bars of one round in time, in order, and tells the history of them. */
final class TimedRound {
  private final DrillContext context;
  private final Stand stand;
  private final Part part;
  private final Scorecard card;
  private int slowest = Integer.MAX_VALUE;
  private @Nullable Integer stepBefore;
  private boolean ringing;

  TimedRound(DrillContext context, Stand stand, Part part) {
    this.context = context;
    this.stand = stand;
    this.part = part;
    card = new Scorecard(stand.chart.song(), part.bars().size());
  }

  BarMark add(PlayedBar bar) {
    slowest = Math.min(slowest, bar.time.tempo());
    if (bar.damaged) {
      stepBefore = null;
      return BarMark.UNSURE;
    }
    boolean struck = bar.spans.stream().anyMatch(PlayedBar.Span::isStruck);
    List<Verdict> verdicts = new ArrayList<>();
    bar.spans.forEach(span -> verdicts.add(judge(span, bar)));
    Verdict chord =
        Stream.of(Verdict.WRONG, Verdict.FLAWED, Verdict.CORRECT)
            .filter(verdicts::contains)
            .findFirst()
            .orElse(Verdict.UNSURE);
    BarMark.Timing timing =
        !struck && chord == Verdict.WRONG ? BarMark.Timing.MISSED : bar.timing.timing();
    BarMark mark = new BarMark(chord, timing, bar.timing.direction());
    bar.timing.offsets().forEach(context::record);
    count(mark, struck);
    return mark;
  }

  private Verdict judge(PlayedBar.Span span, PlayedBar bar) {
    Integer from = Objects.equals(stepBefore, span.step) ? null : stepBefore;
    boolean rests = stand.rhythm.pattern() != null && !bar.timing.wantsStrokes();
    boolean mayRing = rests || (from == null && ringing && !bar.timing.wantsStrokes());
    Judgement typical = span.typical();
    Verdict verdict = span.isStruck() || mayRing ? Verdict.UNSURE : Verdict.WRONG;
    if (typical != null) {
      verdict = typical.verdict();
      stand.record(from, span.step, typical, bar.time.start());
    }
    // A player who has dropped out is not failing at a change.
    if (from != null && (ringing || span.isStruck())) {
      boolean late = verdict == Verdict.CORRECT && span.beganWrong();
      card.addChange(from, span.step, late ? Verdict.FLAWED : verdict);
    }
    stepBefore = span.step;
    ringing = span.isStruck();
    return verdict;
  }

  private void count(BarMark mark, boolean struck) {
    if (mark.chord() == Verdict.UNSURE) {
      return;
    }
    boolean chord = mark.chord() == Verdict.CORRECT;
    boolean timing = mark.timing() == BarMark.Timing.GOOD;
    Boolean direction = mark.direction();
    card.add(chord && timing && !Objects.equals(direction, false), struck);
    card.addAspect("Chords", chord);
    card.addAspect("Timing", timing);
    if (direction != null) {
      card.addAspect("Direction", direction);
    }
  }

  /** Null if nothing was played. */
  @Nullable Outcome conclude(boolean reachedEnd) {
    if (reachedEnd) {
      card.end();
    }
    boolean slowed = slowest < stand.rhythm.tempoAt(SongSettings.FULL_SPEED);
    return card.isBlank()
        ? null
        : stand.conclude(card, part, slowed ? "in time, slowed" : "in time");
  }
}
