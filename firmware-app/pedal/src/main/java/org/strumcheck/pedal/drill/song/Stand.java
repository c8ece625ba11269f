package org.strumcheck.pedal.drill.song;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.Settings;

/** The song as it is set up for playing: on this guitar, with any loop and the bests so far. */
final class Stand {
  private static final int CHORDS_AHEAD = 4;

  final Chart chart;
  final Rhythm rhythm;
  final List<Part> parts;
  private final DrillContext context;
  private final Settings chosen;

  /** A section's best is kept only while its song is on the stand. */
  private final Map<String, Integer> sectionBests = new HashMap<>();

  private @Nullable Part loop;

  Stand(DrillContext context) {
    this.context = context;
    chosen = context.settings();
    Song song = CurrentSong.of(chosen);
    chart = new Chart(song.progression(), chosen);
    rhythm = Rhythm.of(song);
    parts = Part.allOf(song);
  }

  /** Whether the song and the guitar are still those that it was set up for. */
  boolean isCurrent() {
    Settings now = context.settings();
    return now.get(CurrentSong.SONG).equals(chosen.get(CurrentSong.SONG))
        && now.get(CurrentSong.CHORDS).equals(chosen.get(CurrentSong.CHORDS))
        && now.get(CurrentSong.TITLE).equals(chosen.get(CurrentSong.TITLE))
        && chart.isOf(chart.song(), now);
  }

  @Nullable Part loop() {
    return loop;
  }

  void loop(@Nullable Part part) {
    loop = part;
  }

  Part part() {
    return loop == null ? parts.get(0) : loop;
  }

  /** The whole song, if it has no sections. */
  Part sectionAt(int songBar) {
    return parts.stream().skip(1).filter(p -> p.holds(songBar)).findFirst().orElse(parts.get(0));
  }

  ListenerSettings listening(ListenerSettings settings) {
    return settings.withFretboard(chart.fretboard());
  }

  ListenerSettings listening() {
    return listening(GuitarAndJudging.of(context.settings()));
  }

  ChordCheckView chordView(int step, @Nullable Motion lit) {
    return chart.at(step).view(chart.song().at(step).label(), lit);
  }

  /** Tells the history of one chord, and of the change into it if the step before is given. */
  void record(@Nullable Integer before, int step, Judgement judgement, double time) {
    String from = before == null ? null : chart.at(before).goal().name();
    context.record(chart.at(step).goal().practice(from, judgement, time));
  }

  /** Sums a round up. One that was played through counts towards the best. */
  Outcome conclude(Scorecard card, Part part, String way) {
    String section = part.section() + " " + way;
    Integer best = part.isWhole() ? context.bestRound(name(), way) : sectionBests.get(section);
    SongResult result = card.result(part.isWhole() ? null : part.name(), way, best);
    if (result.complete() && part.isWhole()) {
      context.record(new Practice.Round(name(), way, result.percent()));
    } else if (result.complete()) {
      sectionBests.merge(section, result.percent(), Math::max);
    }
    return new Outcome(result, card.toPractise());
  }

  /** Chords that were set without a title must not share one song's results. */
  private String name() {
    String title = chosen.get(CurrentSong.TITLE);
    boolean untitled =
        title.isBlank()
            || (!chosen.isChosen(CurrentSong.TITLE) && chosen.isChosen(CurrentSong.CHORDS));
    return untitled ? Song.of(chart.song().toString(), chart.song()).title() : title;
  }

  /** The view, with {@code awaited} counted from the part's start. */
  ProgressionView view(
      Part part,
      @Nullable ChordCheckView playing,
      int awaited,
      int rounds,
      @Nullable Motion lit,
      ProgressionView.Run run) {
    int step = part.step(awaited);
    List<Integer> ahead =
        IntStream.rangeClosed(1, CHORDS_AHEAD).mapToObj(n -> part.step(awaited + n)).toList();
    return new ProgressionView(
        context.settings().get(CurrentSong.TITLE),
        playing,
        chordView(step, lit),
        chart.soundsAs(step),
        chart.fretboard().capo().fret(),
        step + 1,
        chart.song().steps().size(),
        ahead.stream().map(later -> chart.song().at(later).label()).toList(),
        rounds,
        chordView(ahead.get(0), null).diagram(),
        parts.stream().map(Part::name).toList(),
        loop == null ? null : loop.section(),
        run);
  }
}
