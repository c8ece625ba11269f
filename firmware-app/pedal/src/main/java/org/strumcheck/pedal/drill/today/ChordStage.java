package org.strumcheck.pedal.drill.today;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.store.Aggregate;
import org.strumcheck.pedal.store.Practice;

/** A minute on one chord. */
final class ChordStage extends Exercise implements Stage {
  static final int SECONDS = 60;

  /** Fewer strums than this make no percentage. */
  private static final int ENOUGH = 5;

  /** A smaller gain, in percent, may be luck. */
  private static final int REAL_GAIN = 10;

  private final String name;
  private final @Nullable Aggregate lately;

  ChordStage(DrillContext pedal, Goal goal) {
    super(pedal, context -> ChordCheck.begin(context, goal.target()));
    name = goal.name();
    lately = pedal.lately().strums(name);
  }

  @Override
  public Exercise exercise() {
    return this;
  }

  @Override
  public String goal() {
    return "Strum it, lift your fingers, and place them again";
  }

  @Override
  public double progress() {
    return seconds() / SECONDS;
  }

  @Override
  public TodayView.@Nullable Result conclude() {
    List<Verdict> verdicts =
        practised(Practice.Judged.class).stream()
            .map(Practice.Judged::verdict)
            .filter(verdict -> verdict != Verdict.UNSURE)
            .toList();
    if (verdicts.size() < ENOUGH) {
      return null;
    }
    int now = percent(verdicts);
    String sentence = name + ": " + now + "% clean";
    if (lately != null && lately.count() >= ENOUGH) {
      long before = Math.round(100 * lately.mean());
      boolean better = now >= before + REAL_GAIN;
      sentence += better ? ", up from " + before + "%" : "; lately " + before + "%";
      return new TodayView.Result(
          TodayView.Kind.CHORD, name + " clean", now + "%", sentence, better);
    }
    // With no past to beat, the second half is held against the first.
    int half = verdicts.size() / 2;
    int first = percent(verdicts.subList(0, half));
    int second = percent(verdicts.subList(half, verdicts.size()));
    boolean better = half >= ENOUGH && second >= first + 2 * REAL_GAIN;
    sentence += better ? ", rising from " + first + "% to " + second + "% as you played" : "";
    return new TodayView.Result(TodayView.Kind.CHORD, name + " clean", now + "%", sentence, better);
  }

  private static int percent(List<Verdict> verdicts) {
    return Math.round(100f * Collections.frequency(verdicts, Verdict.CORRECT) / verdicts.size());
  }
}
