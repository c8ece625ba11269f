package org.strumcheck.pedal.drill.changes;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.follow.ChordModel;
import org.strumcheck.pedal.follow.StruckNotes;

/**
 * Playing towards one chord from another. The chord in hand may be strummed on, and the awaited one
 * is reached by the right chord, clean or not.
 */
final class Alternation {
  /** In log-likelihood. Two strings that both chords share are no change. */
  private static final double CLEARLY_NEARER = 1;

  private final DrillContext context;
  private final Lights lights;
  private Attempts awaited;
  private @Nullable Attempts held;

  Alternation(DrillContext context, Lights lights, Attempts first) {
    this.context = context;
    this.lights = lights;
    awaited = first;
    first.awaitAgain();
  }

  Attempts awaited() {
    return awaited;
  }

  /** Null until a chord has been reached and left for another. */
  @Nullable Attempts held() {
    return held;
  }

  /** The awaited chord is in hand, and the player is to change to another. */
  void changeTo(Attempts next) {
    held = awaited;
    awaited = next;
    next.awaitAgain();
  }

  /** Returns the judgement if the event was a stroke that reached the awaited chord. */
  @Nullable Judgement heard(Event event) {
    if (event instanceof Motion motion) {
      lights.moved(motion);
    }
    if (!(event instanceof Stroke stroke) || stroke.hearing() == null) {
      return null;
    }
    Hearing hearing = stroke.hearing();
    Attempts left = held;
    if (left != null && !isNearerThan(left.goal(), hearing)) {
      Judgement again = hearing.against(left.goal().target());
      if (again.verdict() != Verdict.WRONG || isNamed(stroke, left.goal())) {
        awaited.forgetLastStroke();
        show(left, stroke, again);
        return null;
      }
    }
    Goal goal = awaited.goal();
    Judgement given = hearing.against(goal.target());
    String from = left == null || awaited.isTried() ? null : left.goal().name();
    context.record(goal.practice(from, given, stroke.time()));
    show(awaited, stroke, given);
    boolean right = given.verdict() == Verdict.CORRECT || given.verdict() == Verdict.FLAWED;
    return right || isNamed(stroke, goal) ? given : null;
  }

  private void show(Attempts attempts, Stroke stroke, Judgement given) {
    attempts.take(stroke, given);
    lights.judged(stroke, given.verdict());
  }

  private boolean isNearerThan(Goal other, Hearing hearing) {
    Goal goal = awaited.goal();
    StruckNotes notes = new StruckNotes(hearing, goal.fretboard());
    double margin = goal.name().equals(other.name()) ? 0 : CLEARLY_NEARER;
    return new ChordModel(goal.target(), goal.fretboard()).fit(notes)
        > new ChordModel(other.target(), other.fretboard()).fit(notes) + margin;
  }

  /** A stray bass string spoils a stroke, but the hand has found the chord. */
  private static boolean isNamed(Stroke stroke, Goal goal) {
    ChordName heard = stroke.chord();
    return heard != null
        && ChordLibrary.nameOf(goal.target(), goal.fretboard())
            .filter(meant -> meant.equals(heard.over(meant.bass())))
            .isPresent();
  }
}
