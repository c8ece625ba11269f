package org.strumcheck.pedal.drill.today;

import java.util.List;
import java.util.function.Supplier;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.course.ChangesExercise;
import org.strumcheck.pedal.drill.course.PatternExercise;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.song.Step;

/** A plan as the five parts that are played in turn. */
record Routine(List<TodayView.Item> items, List<Supplier<Stage>> stages) {
  static Routine of(DrillContext context) {
    Plan plan = Plan.of(context);
    Goal chord = Goal.of(plan.chord(), context.settings());
    Step from = plan.from();
    Step to = plan.to();
    Rung rung = plan.rung();
    String twoBarsEach = from + " " + from + " " + to + " " + to;
    return new Routine(
        List.of(
            new TodayView.Item(TodayView.Kind.TUNE, "Open strings"),
            new TodayView.Item(TodayView.Kind.CHORD, chord.name()),
            new TodayView.Item(TodayView.Kind.CHANGE, from.label() + " " + to.label()),
            new TodayView.Item(TodayView.Kind.PATTERN, rung.name()),
            new TodayView.Item(TodayView.Kind.SONG, plan.song().title())),
        List.of(
            () -> new TuneStage(context),
            () -> new ChordStage(context, chord),
            () ->
                new ChangeStage(
                    new ChangesExercise(context, from + " " + to),
                    from.label() + " and " + to.label()),
            () ->
                new PatternStage(
                    new PatternExercise(context, rung.pattern(), twoBarsEach, rung.tempo()),
                    rung,
                    context),
            () -> new SongStage(context, plan.song())));
  }
}
