package org.strumcheck.pedal.drill.song;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.strum.PatternExample;
import org.strumcheck.pedal.drill.strum.StrumPattern;
import org.strumcheck.pedal.store.Settings;

/** The song from the player's place, as the pedal plays it to them. */
final class SongExample {
  /** The second bar shows the change, if there is one. */
  private static final int BARS = 2;

  private SongExample() {}

  /** A row of chords that is followed has no rhythm to show, so it gives the awaited chord. */
  static @Nullable Example of(Stand stand, int step, boolean inTime, Settings settings) {
    Chart chart = stand.chart;
    if (!inTime && CurrentSong.of(settings).isBare() && stand.rhythm.pattern() == null) {
      return Example.ofChords(
          chart.song().at(step).label(), List.of(chart.target(step)), chart.fretboard(), settings);
    }
    Part part = stand.part();
    int first =
        IntStream.range(0, part.bars().size())
            .filter(bar -> part.bar(bar).steps().contains(step))
            .findFirst()
            .orElse(0);
    List<List<Integer>> steps =
        IntStream.range(first, first + BARS).mapToObj(bar -> part.bar(bar).steps()).toList();
    String name =
        steps.stream()
            .flatMap(List::stream)
            .distinct()
            .map(at -> chart.song().at(at).label())
            .collect(Collectors.joining(" "));
    Rhythm rhythm = stand.rhythm;
    StrumPattern onEachBeat =
        new StrumPattern(rhythm.meter(), List.of("D".repeat(rhythm.meter().beats())), false);
    int speed = inTime ? settings.get(SongSettings.SPEED) : SongSettings.FULL_SPEED;
    return new PatternExample(
            Objects.requireNonNullElse(rhythm.pattern(), onEachBeat),
            rhythm.tempoAt(speed),
            chart.fretboard())
        .over(
            name,
            steps.stream().map(bar -> bar.stream().map(chart::target).toList()).toList(),
            settings);
  }
}
