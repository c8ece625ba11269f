package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.chord.Attempts;
import org.strumcheck.pedal.drill.chord.Chart;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Lights;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.follow.Performance;
import org.strumcheck.pedal.follow.PlayedChord;
import org.strumcheck.pedal.follow.Position;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.SettingGroup;

/** A song: the pedal follows the player through its chords, and a stomp moves it by hand. */
public final class ProgressionCheck implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "progression",
              "Song",
              SettingGroup.of(CurrentSong.CHORDS, CurrentSong.TITLE, CurrentSong.SONG)
                  .implying(CurrentSong::withImplied),
              ProgressionCheck::new,
              new ProgressionScreen())
          .listedAt(20)
          .offering(MenuOffer.Place.MAIN, 20, ProgressionCheck::savedSongs);

  private static final int CHORDS_AHEAD = 4;

  /** After this long the player has stopped, and what was played goes into the history. */
  private static final double STOPPED_SECONDS = 8;

  private final DrillContext context;
  private final Lights lights;
  private Chart chart;
  private Strictness strictness;
  private Performance performance;
  private Performance beforeTap;
  private @Nullable ChordCheckView inHand;
  private double struckAt;

  ProgressionCheck(DrillContext context) {
    this.context = context;
    lights = new Lights(context);
    chart = new Chart(context.settings().get(CurrentSong.CHORDS), context.settings());
    strictness = context.settings().get(GuitarAndJudging.STRICTNESS);
    performance = waitingAt(0);
    beforeTap = performance;
  }

  public static void begin(DrillContext context, String title, String chords) {
    begin(context, Song.parse(chords).withTitle(title));
  }

  private static void begin(DrillContext context, Song song) {
    CurrentSong.choose(context, song);
    context.start(TYPE);
  }

  private static Optional<MenuItem> savedSongs(DrillContext context) {
    return MenuItem.ofSaved(
        "My songs",
        context.library().all(LibraryStore.Kind.PROGRESSION),
        entry -> begin(context, CurrentSong.saved(entry)));
  }

  private Performance waitingAt(int step) {
    Chart played = chart;
    chart.at(step).awaitAgain();
    return new Performance(
        IntStream.range(0, steps()).mapToObj(chart::target).toList(),
        listening(GuitarAndJudging.of(context.settings())),
        step,
        chord -> record(played, chord));
  }

  private void record(Chart played, PlayedChord chord) {
    String before = chord.changedInto() ? played.at(chord.step() - 1).goal().name() : null;
    context.record(
        played.at(chord.step()).goal().practice(before, chord.judgement(), chord.time()));
  }

  private int steps() {
    return chart.song().steps().size();
  }

  private int awaited() {
    return performance.position().awaited();
  }

  @Override
  public void tick() {
    Strictness chosen = context.settings().get(GuitarAndJudging.STRICTNESS);
    if (!chart.isOf(context.settings().get(CurrentSong.CHORDS), context.settings())) {
      startOver();
    } else if (chosen != strictness) {
      strictness = chosen;
      moveTo(awaited());
    } else if (context.now() - struckAt > STOPPED_SECONDS) {
      performance.settle();
    }
  }

  private void startOver() {
    chart = new Chart(context.settings().get(CurrentSong.CHORDS), context.settings());
    moveTo(0);
    beforeTap = performance;
  }

  private void moveTo(int step) {
    performance.settle();
    performance = waitingAt(step);
  }

  @Override
  public void heard(Event event) {
    if (event instanceof Motion motion) {
      lights.moved(motion);
    } else if (event instanceof Stroke stroke && stroke.hearing() != null) {
      struck(stroke, stroke.hearing());
    }
  }

  private void struck(Stroke stroke, Hearing hearing) {
    struckAt = context.now();
    Position before = performance.position();
    Judgement given = performance.struck(stroke.time(), hearing);
    Position now = performance.position();
    lights.judged(stroke, given.verdict());
    Attempts attempts = chart.at(now.step());
    // Open strings and scratches come between strums, and should not wipe what was said of those.
    if (given.doubt() != Doubt.UNCLEAR || !now.equals(before) || !attempts.isTried()) {
      attempts.take(stroke, given);
      inHand = attempts.view(chart.song().at(now.step()).label(), null);
    }
    if (now.held()) {
      chart.at(now.awaited()).awaitAgain();
    }
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return true;
  }

  /** A stomp finishes no round. */
  @Override
  public void stomped(Stomp stomp) {
    beforeTap = performance;
    int index = Math.floorMod(awaited() + (stomp.foot() == Stomp.Foot.RIGHT ? 1 : -1), steps());
    moveTo(awaited() / steps() * steps() + index);
  }

  @Override
  public void untap() {
    performance = beforeTap;
  }

  @Override
  public void pause() {
    performance.settle();
  }

  @Override
  public void stop() {
    performance.settle();
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>();
    options.add(MenuItem.of("From the top", this::startOver));
    options.addAll(context.waysOn());
    return options;
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withFretboard(chart.fretboard());
  }

  @Override
  public Target target() {
    return chart.target(awaited());
  }

  @Override
  public ProgressionView view() {
    int step = awaited();
    Progression song = chart.song();
    return new ProgressionView(
        context.settings().get(CurrentSong.TITLE),
        performance.position().held() ? inHand : null,
        chart.at(step).view(song.at(step).label(), lights.motion()),
        chart.soundsAs(step),
        chart.fretboard().capo().fret(),
        step % steps() + 1,
        steps(),
        IntStream.rangeClosed(1, CHORDS_AHEAD).mapToObj(n -> song.at(step + n).label()).toList(),
        step / steps());
  }

  @Override
  public Set<Led> leds() {
    return lights.leds();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Back", "Skip");
  }
}
