package org.strumcheck.pedal.drill.strum;

import java.util.Set;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.store.Practice;

/** Adds up the finished bars of a run. */
final class StrumScorer {
  private static final Set<StrumView.Mark> SPOILERS =
      Set.of(StrumView.Mark.MISSED, StrumView.Mark.EXTRA, StrumView.Mark.WRONG_CHORD);

  private final StrumHabits habits = new StrumHabits();
  private boolean calibrated;
  private int playedBars;
  private int keptBars;
  private int bars;
  private int cleanBars;
  private int missed;
  private int extra;
  private int timed;
  private double sum;
  private double squares;

  /** Returns whether the bar was clean: something was played, and every mark is good. */
  boolean add(StrumBar bar, DrillContext context) {
    boolean clean = bar.strays == 0 && !bar.damaged;
    boolean kept = clean;
    boolean played = false;
    habits.add(bar);
    calibrated = context.settings().isChosen(OutputSettings.LATENCY);
    extra += bar.strays;
    for (StrumView.Cell cell : bar.cells()) {
      // A stop can come before the last stroke has been heard, or is known to be missed.
      boolean optional = cell.stroke() == StrumPattern.REST || cell.stroke() == StrumPattern.MUTED;
      clean &= cell.mark() == null ? optional : cell.mark() == StrumView.Mark.GOOD;
      kept &= cell.mark() == null ? optional : !SPOILERS.contains(cell.mark());
      played |= cell.mark() != null;
      if (cell.mark() == StrumView.Mark.MISSED) {
        missed++;
      } else if (cell.mark() == StrumView.Mark.EXTRA) {
        extra++;
      } else if (cell.millis() != null) {
        double millis = cell.millis().doubleValue();
        timed++;
        sum += millis;
        squares += millis * millis;
        context.record(new Practice.Timed(millis));
      }
    }
    clean &= played || bar.slots.stream().allMatch(StrumSlot::isRest);
    bars++;
    playedBars += bar.cells().stream().anyMatch(cell -> cell.millis() != null) ? 1 : 0;
    keptBars += kept && played ? 1 : 0;
    cleanBars += clean ? 1 : 0;
    return clean;
  }

  StrumView.Score score() {
    double mean = sum / Math.max(1, timed);
    double spread = Math.sqrt(Math.max(0, squares / Math.max(1, timed) - mean * mean));
    return new StrumView.Score(
        bars,
        cleanBars,
        missed,
        extra,
        Math.round(mean),
        Math.round(spread),
        playedBars,
        keptBars,
        habits.advice(calibrated));
  }
}
