package org.strumcheck.pedal.drill.today;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.drill.song.ProgressionView;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.Practice;

/** A song, followed for a few minutes and to the end of a round. */
final class SongStage extends Exercise implements Stage {
  static final int SECONDS = 200;

  /** A long song, or a lost player, is stopped short of the end. */
  private static final double LONGEST_SECONDS = 330;

  private final String title;
  private final @Nullable Integer bestBefore;
  private int rounds;
  private boolean ended;
  private boolean enough;

  SongStage(DrillContext pedal, Song song) {
    super(pedal, context -> ProgressionCheck.follow(context, song));
    title = song.title();
    bestBefore = pedal.bestRound(title, ProgressionCheck.FOLLOWED);
  }

  @Override
  protected void watch(DrillView shown) {
    ProgressionView view = (ProgressionView) shown;
    ended = view.run().ended();
    enough |= seconds() > SECONDS && (ended || view.rounds() > rounds);
    rounds = view.rounds();
  }

  @Override
  public Exercise exercise() {
    return this;
  }

  @Override
  public String goal() {
    return "Play it through, as often as you like";
  }

  @Override
  public double progress() {
    return enough || seconds() > LONGEST_SECONDS ? 1 : Math.min(0.95, seconds() / SECONDS);
  }

  @Override
  public double patience() {
    return ended ? 12 : Stage.super.patience();
  }

  @Override
  public TodayView.@Nullable Result conclude() {
    List<Integer> percents =
        practised(Practice.Round.class).stream().map(Practice.Round::percent).toList();
    if (percents.isEmpty()) {
      return null;
    }
    int now = Collections.max(percents);
    int before = bestBefore == null ? percents.get(0) : bestBefore;
    String against =
        now > before
            ? ", up from " + before + "%"
            : now < before ? "; your best is " + before + "%" : "";
    return new TodayView.Result(
        TodayView.Kind.SONG,
        "Song",
        now + "%",
        title + ": " + now + "% right" + against,
        now > before);
  }
}
