package org.strumcheck.pedal.drill.strum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.chord.Teacher;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.beat.StrumChords;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.store.Settings;

/**
 * From count-in to stop: lays bars out ahead of the click, and holds strokes against them. It sees
 * the listener's results and gives it nothing but the chord, so the pattern cannot sway a
 * direction.
 */
final class StrumRun {
  /** Further than this from every slot, a stroke is not a late one but another one. */
  private static final double REACH_SECONDS = 0.25;

  /** The reach, and the time that the listener takes to tell of a stroke. */
  private static final double MISSED_AFTER_SECONDS = 0.5;

  /** By then even a slow sweep has its verdict. */
  private static final double SETTLED_AFTER_SECONDS = 0.9;

  /** Small enough that the hand hardly notices. */
  private static final int SPEED_UP_BPM = 4;

  final StrumPattern pattern;
  final StrumChords chords;
  final Metronome metronome;
  final StrumScorer tally = new StrumScorer();
  private final DrillContext context;
  private final List<StrumBar> bars = new ArrayList<>();
  private int settled;
  private int cleanInARow;
  private long lostSamples;
  private @Nullable StrumSlot latest;
  private @Nullable String chordBefore;

  StrumRun(DrillContext context) {
    this.context = context;
    pattern = context.settings().get(StrumSettings.PATTERN);
    chords = context.settings().get(StrumSettings.CHORDS);
    lostSamples = context.input().lostSamples();
    metronome = new Metronome(context, pattern.meter(), pattern.swung(), tempo());
    bars.add(new StrumBar(metronome.last(), pattern));
  }

  private int tempo() {
    return context.settings().get(StrumSettings.TEMPO);
  }

  void advance(StreamTime time) {
    while (metronome.isNextDue()) {
      bars.add(new StrumBar(metronome.next(tempo()), pattern));
    }
    if (context.input().lostSamples() != lostSamples) {
      lostSamples = context.input().lostSamples();
      bars.forEach(bar -> bar.damaged |= bar.index() >= settled && bar.time.start() < time.now());
    }
    for (StrumBar bar : bars) {
      if (bar.index() >= settled) {
        expire(bar, time.heard() - MISSED_AFTER_SECONDS);
      }
      if (bar.index() == settled && bar.time.end() < time.heard() - SETTLED_AFTER_SECONDS) {
        settle(bar);
      }
    }
    bars.removeIf(bar -> bar.index() < settled - pattern.bars().size() - 1);
  }

  private StrumBar lastBar() {
    return bars.get(bars.size() - 1);
  }

  private void expire(StrumBar bar, double before) {
    for (StrumSlot slot : bar.slots) {
      if (slot.time < before && !bar.damaged) {
        slot.expire();
        if (slot.cell().mark() != null && (latest == null || slot.time > latest.time)) {
          latest = slot;
        }
      }
    }
  }

  private void settle(StrumBar bar) {
    settled++;
    boolean clean = tally.add(bar, context);
    int wanted = context.settings().get(StrumSettings.SPEED_UP);
    cleanInARow = clean && bar.time.tempo() == tempo() ? cleanInARow + 1 : 0;
    if (wanted > 0 && cleanInARow >= wanted) {
      cleanInARow = 0;
      StrumSettings.setTempo(context, bar.time.tempo() + SPEED_UP_BPM);
    }
  }

  /** Counts the bars that have been played to their end. */
  void finish(StreamTime time) {
    for (StrumBar bar : bars) {
      if (!metronome.isAdrift() && bar.index() >= settled && bar.time.end() <= time.heard()) {
        expire(bar, time.heard() - MISSED_AFTER_SECONDS);
        tally.add(bar, context);
      }
    }
  }

  /** A motion may be no more than a squeak, so it can fill a slot but is never an extra stroke. */
  void moved(Motion motion) {
    StrumBar bar = barNear(motion.time());
    StrumSlot slot = nearest(bar, motion.time());
    if (!bar.time.isCountIn() && !slot.isRest() && fits(slot, motion)) {
      slot.take(motion);
      latest = slot;
    }
  }

  void struck(Stroke stroke) {
    Motion motion = stroke.motion();
    StrumBar bar = barNear(motion.time());
    StrumSlot slot = nearest(bar, motion.time());
    if (bar.time.isCountIn()) {
      return;
    }
    if (!fits(slot, motion)) {
      bar.strays++;
      slot = new StrumSlot(motion.time(), StrumPattern.REST);
    }
    slot.take(motion);
    latest = slot;
    // A second stroke at one slot is extra, even if it is the nearer and has taken the slot.
    bar.strays += slot.countStroke() > 1 ? 1 : 0;
    Judgement judgement = stroke.judgement();
    if (judgement != null && judgement.target().equals(chord(bar.index())) && isHeld(bar, slot)) {
      slot.judge(judgement.verdict());
      Goal goal = Goal.of(judgement.target(), context.settings());
      context.record(goal.practice(chordBefore, asChosen(judgement), stroke.time()));
      chordBefore = judgement.verdict() == Verdict.UNSURE ? chordBefore : goal.name();
    }
  }

  /** The drill listens relaxed, which still flaws a chord tone in the bass. A teacher does not. */
  private Judgement asChosen(Judgement relaxed) {
    Settings settings = context.settings();
    return settings.get(GuitarAndJudging.STRICTNESS) == Strictness.TEACHER
        ? Teacher.review(relaxed, chords.fretboard(settings))
        : relaxed;
  }

  /** Of two strokes at one slot, the nearer has it. */
  private static boolean fits(StrumSlot slot, Motion motion) {
    Motion held = slot.motion();
    double off = Math.abs(motion.time() - slot.time);
    return off <= REACH_SECONDS && (held == null || off <= Math.abs(held.time() - slot.time));
  }

  /** Players are taught to lift their fingers on the last up stroke before a change. */
  private boolean isHeld(StrumBar bar, StrumSlot slot) {
    boolean leaving =
        slot.stroke == 'U'
            && bar.slots.indexOf(slot) == bar.slots.size() - 1
            && !Objects.equals(chord(bar.index()), chord(bar.index() + 1));
    return !leaving && slot.stroke != StrumPattern.MUTED;
  }

  /** The bar that holds the slot nearest to a time, so an early first stroke is in its own bar. */
  StrumBar barNear(double time) {
    return Collections.min(
        bars, Comparator.comparingDouble(bar -> Math.abs(nearest(bar, time).time - time)));
  }

  static StrumSlot nearest(StrumBar bar, double time) {
    return Collections.min(
        bar.slots, Comparator.comparingDouble(slot -> Math.abs(slot.time - time)));
  }

  StrumBar barAt(double time) {
    return bars.stream().filter(bar -> time < bar.time.end()).findFirst().orElse(lastBar());
  }

  @Nullable Target chord(int bar) {
    return chords.target(bar, context.settings());
  }

  /** A bar's cells. Until one is due it shows how it went the last time round. */
  List<StrumView.Cell> cells(StrumBar bar, double time) {
    List<StrumView.Cell> cells = new ArrayList<>(bar.cells());
    for (StrumBar earlier : bars) {
      if (earlier.index() == bar.index() - pattern.bars().size()) {
        for (int i = 0; i < cells.size(); i++) {
          if (cells.get(i).mark() == null && bar.slots.get(i).time > time) {
            cells.set(i, earlier.slots.get(i).cell());
          }
        }
      }
    }
    return List.copyOf(cells);
  }

  @Nullable StrumSlot latest() {
    return latest;
  }

  boolean isOnBeat(double time) {
    return barAt(time).time.isLitAt(time);
  }
}
