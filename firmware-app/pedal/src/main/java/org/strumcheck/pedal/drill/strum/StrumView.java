package org.strumcheck.pedal.drill.strum;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.DrillView;

/**
 * The strum-pattern drill. What is not known yet is null.
 *
 * @param count the pulse of the count-in, from 1, while there is one
 * @param cells the bar's slots; each keeps the last bar's mark until it is played again
 * @param cursor the slot that is due now
 * @param remark the last stroke's mark, in a few words
 * @param silent there is no output, so the beat is on the lights alone
 */
public record StrumView(
    boolean running,
    int tempo,
    String meter,
    boolean swung,
    @Nullable Integer count,
    @Nullable String chord,
    @Nullable String next,
    List<Cell> cells,
    @Nullable Integer cursor,
    @Nullable String remark,
    Score score,
    boolean silent)
    implements DrillView {

  /** The worst that can be said of a stroke. */
  public enum Mark {
    GOOD,
    EARLY,
    LATE,
    WRONG_WAY,
    WRONG_CHORD,
    MISSED,
    EXTRA
  }

  /**
   * One slot.
   *
   * @param stroke D, U, X or -
   * @param millis how late the stroke was; negative if early
   */
  public record Cell(
      char stroke,
      @Nullable Mark mark,
      @Nullable Long millis,
      @Nullable Direction direction,
      @Nullable Verdict verdict) {}

  /**
   * The finished bars of this run.
   *
   * @param meanMillis how late the strokes were on average
   * @param spreadMillis their standard deviation
   * @param playedBars those in which anything was played
   * @param keptBars those with every stroke of the pattern and no other, whatever their timing
   * @param advice the one thing to work on, once the run is over; null if too little was played
   */
  public record Score(
      int bars,
      int cleanBars,
      int missed,
      int extra,
      long meanMillis,
      long spreadMillis,
      int playedBars,
      int keptBars,
      @Nullable StrumAdvice advice) {
    static final Score NONE = new Score(0, 0, 0, 0, 0, 0, 0, 0, null);

    Score withoutAdvice() {
      return new Score(
          bars, cleanBars, missed, extra, meanMillis, spreadMillis, playedBars, keptBars, null);
    }
  }

  @Override
  public List<String> summary() {
    if (score.bars() == 0) {
      return List.of("No bar was finished. A tap of the right switch starts the count-in");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Clean bars: "
            + score.cleanBars()
            + " of "
            + score.bars()
            + ", ending at "
            + tempo
            + " bpm");
    lines.add("Strokes missed: " + score.missed() + "; extra: " + score.extra());
    if (score.advice() != null) {
      lines.add(score.advice().sentence());
    }
    return lines;
  }

  @Override
  public boolean needsOnlyStrokes() {
    return true;
  }
}
