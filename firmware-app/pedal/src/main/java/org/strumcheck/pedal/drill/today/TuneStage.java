package org.strumcheck.pedal.drill.today;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.course.Exercise;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.tuner.Tuner;
import org.strumcheck.pedal.drill.tuner.TunerView;

/** The tuner, until every string has its tick. */
final class TuneStage extends Exercise implements Stage {
  /** One string that will not settle must not take the whole ten minutes. */
  private static final double LONGEST_SECONDS = 180;

  private double tuned;

  TuneStage(DrillContext pedal) {
    super(pedal, Tuner.COVER.id(), tuner(pedal));
  }

  /** A tuner takes its capo from the drill beneath it, and the chord check has the player's own. */
  private static Drill tuner(DrillContext pedal) {
    return Tuner.COVER.opener().open(pedal, ChordCheck.TYPE.start().apply(pedal), () -> {});
  }

  @Override
  protected void watch(DrillView shown) {
    TunerView view = (TunerView) shown;
    tuned = (double) view.tuned().size() / Math.max(1, view.strings().size());
  }

  @Override
  public Exercise exercise() {
    return this;
  }

  @Override
  public String goal() {
    return "Tune each string";
  }

  @Override
  public double progress() {
    return seconds() > LONGEST_SECONDS ? 1 : tuned;
  }

  @Override
  public double patience() {
    return 12;
  }

  @Override
  public TodayView.@Nullable Result conclude() {
    return null;
  }
}
