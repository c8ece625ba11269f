package org.strumcheck.pedal.drill.chord;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.chord.Teacher;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Shape;

/**
 * The strokes played at one goal: the last verdict, the count, and the player's shape and habits.
 */
public final class Attempts {
  private final Goal goal;
  private final Habits habits = new Habits();
  private @Nullable Diagram shape;
  private @Nullable Diagram marked;
  private @Nullable Advice advice;
  private @Nullable Stroke last;
  private @Nullable Judgement judgement;
  private int clean;
  private int judged;

  public Attempts(Goal goal) {
    this.goal = goal;
    shape = goal.diagram();
    marked = shape;
  }

  public Goal goal() {
    return goal;
  }

  /** The chord has come round again. The player's shape and habits stay. */
  public void awaitAgain() {
    forgetLastStroke();
    clean = 0;
    judged = 0;
  }

  /** The hand has gone to another chord, so what was said of this one is out of date. */
  public void forgetLastStroke() {
    marked = shape;
    advice = null;
    last = null;
    judgement = null;
  }

  /** Whether a stroke has had a sure verdict since the chord was first awaited. */
  public boolean isTried() {
    return judged > 0;
  }

  /** How many of the last five sure verdicts were amber; 0 once the last was green. */
  int ambersOfLate() {
    return habits.ambers();
  }

  public void take(Stroke stroke, Judgement given) {
    last = stroke;
    judgement = given;
    if (given.verdict() != Verdict.UNSURE) {
      judged++;
      clean += given.verdict() == Verdict.CORRECT ? 1 : 0;
      habits.add(given, goal.fretboard().tuning());
    }
    draw(given);
  }

  /** The diagram goes to another voicing only when the hand is plainly on it. */
  private void draw(Judgement given) {
    Shape meant = given.meant();
    marked = shape;
    advice = null;
    if (meant == null || given.verdict() == Verdict.UNSURE || !Teacher.isNear(given)) {
      return;
    }
    boolean drawn = shape != null && shape.shape().equals(meant.toString());
    if (!drawn && given.verdict() == Verdict.WRONG && given.faults().size() > 1) {
      return;
    }
    if (given.verdict() != Verdict.WRONG && given.slips().size() + given.faults().size() <= 1) {
      shape = goal.diagramOf(meant, List.of());
      marked = shape;
    }
    if (!given.faults().isEmpty()) {
      marked = goal.diagramOf(meant, given.faults());
      advice = Advice.behind(given, goal.fretboard().tuning());
    }
  }

  /**
   * What to show of this chord.
   *
   * @param lit the motion that is lit. One that no stroke followed gives way when it goes out
   */
  public ChordCheckView view(String name, @Nullable Motion lit) {
    Motion motion = lit != null ? lit : last == null ? null : last.motion();
    return new ChordCheckView(
        name,
        marked,
        motion == null ? null : motion.direction(),
        motion == null ? null : motion.confidence(),
        last == null ? null : last.sweep(),
        judgement == null ? null : judgement.verdict(),
        judgement == null ? null : judgement.doubt(),
        judgement == null ? null : judgement.sentence(),
        last == null ? null : last.chord(),
        clean,
        judged,
        advice,
        judgement != null && judgement.verdict() == Verdict.CORRECT ? habits.tip() : null);
  }
}
