package org.strumcheck.pedal.drill.course;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.strum.StrumAdvice;
import org.strumcheck.pedal.drill.strum.StrumView;
import org.strumcheck.pedal.drill.strum.Strumming;

/** A strum pattern that counts itself in, and whose click stops when the player does. */
public final class PatternExercise extends Exercise {
  /** A count-in and two slow bars. */
  private static final double CLICKS_ALONE_SECONDS = 15;

  // A visit to the menu ends a run, and the next one counts from nothing.
  private int earlierBars;
  private int earlierKept;
  private int bars;
  private int kept;
  private @Nullable StrumAdvice advice;

  public PatternExercise(DrillContext pedal, String pattern, String chords, int tempo) {
    super(pedal, context -> Strumming.begin(context, pattern, chords, tempo));
  }

  @Override
  protected void watch(DrillView shown) {
    StrumView view = (StrumView) shown;
    StrumView.Score score = view.score();
    bars = earlierBars + score.playedBars();
    kept = earlierKept + score.keptBars();
    advice = score.advice() == null ? advice : score.advice();
    boolean wanted = !isPaused() && silence() < CLICKS_ALONE_SECONDS;
    if (wanted != view.running() && context.audio().time().isRunning()) {
      earlierBars = wanted ? bars : earlierBars;
      earlierKept = wanted ? kept : earlierKept;
      tap(Stomp.Foot.RIGHT);
    }
  }

  @Override
  protected List<MenuItem> options() {
    return Strumming.paceOptions(context);
  }

  /** Those in which anything was played. */
  public int bars() {
    return bars;
  }

  /** The bars with every stroke of the pattern and no other. */
  public int keptBars() {
    return kept;
  }

  /** Of the last run that ended and was long enough. */
  public @Nullable StrumAdvice advice() {
    return advice;
  }
}
