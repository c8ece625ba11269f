package org.strumcheck.pedal.drill;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.store.Practice;

/** The strokes played at one goal: the lights, the last verdict and the count. */
final class Attempts {
  private final DrillContext context;
  private final Goal goal;
  private @Nullable Goal before;
  private boolean skipped;
  private @Nullable Motion moving;
  private @Nullable Stroke last;
  private Set<Led> leds = Set.of();
  private double litAt;
  private int clean;
  private int judged;

  Attempts(DrillContext context, Goal goal) {
    this.context = context;
    this.goal = goal;
  }

  Goal goal() {
    return goal;
  }

  /** Moves on in mid-play: the lights stay for the last stroke, and the next one is a change. */
  Attempts then(Goal next) {
    Attempts following = new Attempts(context, next);
    following.before = goal;
    following.leds = leds;
    following.litAt = litAt;
    return following;
  }

  /** Moves on at a stomp. The hand may never have held the last chord, so it makes no change. */
  Attempts skipTo(Goal next) {
    Attempts following = then(next);
    following.skipped = true;
    return following;
  }

  /** Returns the verdict if the event was a stroke at this goal, which then enters the history. */
  @Nullable Verdict heard(Event event) {
    if (event instanceof Motion motion) {
      // The verdict light goes out until this stroke is judged, so that two greens are two blinks.
      light(null, motion);
    }
    if (!(event instanceof Stroke stroke)) {
      return null;
    }
    Judgement given = stroke.judgement();
    if (given == null || !given.target().equals(goal.target()) || isStillBefore(stroke, given)) {
      return null;
    }
    boolean change = judged == 0 && before != null && !skipped;
    String from = change ? Objects.requireNonNull(before).name() : null;
    context.record(new Practice.Judged(goal.name(), from, given, stroke.time()));
    last = stroke;
    judged += given.verdict() == Verdict.UNSURE ? 0 : 1;
    clean += given.verdict() == Verdict.CORRECT ? 1 : 0;
    light(given.verdict(), stroke.motion());
    return given.verdict();
  }

  /** Strumming the last chord on to the end of its bar is no mistake. */
  private boolean isStillBefore(Stroke stroke, Judgement given) {
    return before != null
        && given.verdict() == Verdict.WRONG
        && before.name().equals(String.valueOf(stroke.chord()));
  }

  private void light(@Nullable Verdict verdict, Motion motion) {
    moving = motion;
    leds = Led.showing(verdict, motion.direction());
    litAt = context.now();
  }

  private boolean isLit() {
    return context.now() - litAt < ChordCheck.LIT_SECONDS;
  }

  Set<Led> leds() {
    return isLit() ? leds : Set.of();
  }

  ChordCheckView view(String name) {
    // A motion that no stroke followed gives way to the last stroke when its light goes out.
    Motion motion = isLit() ? moving : last == null ? null : last.motion();
    Direction direction = motion == null ? null : motion.direction();
    Double confidence = motion == null ? null : motion.confidence();
    if (last == null) {
      return new ChordCheckView(
          name, goal.diagram(), direction, confidence, null, null, null, null, null, 0, 0);
    }
    Judgement judgement = Objects.requireNonNull(last.judgement());
    return new ChordCheckView(
        name,
        goal.diagramAfter(judgement),
        direction,
        confidence,
        last.sweep(),
        judgement.verdict(),
        judgement.doubt(),
        judgement.sentence(),
        last.chord(),
        clean,
        judged);
  }
}
