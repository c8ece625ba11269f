package org.strumcheck.pedal.drill.song;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.pedal.drill.changes.Agenda;
import org.strumcheck.pedal.drill.changes.WeakSpotsDrill;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.WeakSpots;

/** The changes that cost most in a song, played back and forth, and then the song again. */
public final class SongChanges implements Agenda {
  private static final Setting<Progression> PAIRS =
      Setting.parsed("progression.changes", Progression.parse("G C"), SongChanges::readPairs);

  public static final DrillType TYPE =
      WeakSpotsDrill.type(
          "song-changes", "Song's changes", SettingGroup.of(PAIRS), SongChanges::new);

  private final DrillContext context;
  private Chart chart;

  private SongChanges(DrillContext context) {
    this.context = context;
    chart = new Chart(context.settings().get(PAIRS), context.settings());
  }

  static void begin(DrillContext context, Progression pairs) {
    context.remember(PAIRS, pairs);
    context.start(TYPE);
  }

  private static Progression readPairs(String text) {
    Progression pairs = Progression.parse(text);
    if (pairs.steps().size() % 2 != 0) {
      throw new IllegalArgumentException("Changes come in pairs of chords, such as G C Am F");
    }
    return pairs;
  }

  @Override
  public List<WeakSpots.Spot> spots() {
    chart = new Chart(context.settings().get(PAIRS), context.settings());
    Progression pairs = chart.song();
    return IntStream.range(0, pairs.steps().size() / 2)
        .mapToObj(
            pair ->
                new WeakSpots.Spot(
                    pairs.at(2 * pair).label(), pairs.at(2 * pair + 1).label(), 0, 0, null, false))
        .toList();
  }

  @Override
  public boolean isCurrent() {
    return chart.isOf(context.settings().get(PAIRS), context.settings());
  }

  /** Named as the sheet names it, whatever a capo makes it sound as. */
  @Override
  public String nameOf(Goal goal) {
    return chart.song().at(stepWhere(step -> chart.target(step).equals(goal.target()))).label();
  }

  @Override
  public Goal goal(String chord) {
    return chart.at(stepWhere(step -> chart.song().at(step).label().equals(chord))).goal();
  }

  private int stepWhere(IntPredicate test) {
    return IntStream.range(0, chart.song().steps().size()).filter(test).findFirst().orElseThrow();
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withFretboard(chart.fretboard());
  }

  @Override
  public Optional<MenuItem> wayBack() {
    return Optional.of(MenuItem.of("Song", () -> context.start(ProgressionCheck.TYPE)));
  }
}
