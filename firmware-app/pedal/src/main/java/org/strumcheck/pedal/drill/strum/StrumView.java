package org.strumcheck.pedal.drill.strum;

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
   */
  public record Score(
      int bars, int cleanBars, int missed, int extra, long meanMillis, long spreadMillis) {
    static final Score NONE = new Score(0, 0, 0, 0, 0, 0);
  }

  @Override
  public List<String> summary() {
    if (score.bars() == 0) {
      return List.of("No bar was finished. A tap of the right switch starts the count-in");
    }
    return List.of(
        "Clean bars: "
            + score.cleanBars()
            + " of "
            + score.bars()
            + ", ending at "
            + tempo
            + " bpm",
        "Strokes missed: " + score.missed() + "; extra: " + score.extra());
  }
}
