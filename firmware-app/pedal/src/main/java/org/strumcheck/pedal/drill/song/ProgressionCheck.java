package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.framework.Drill;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
import org.strumcheck.pedal.drill.framework.Example;
import org.strumcheck.pedal.drill.framework.Feet;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.MenuOffer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.SettingGroup;

/** A song, played in one of two {@link Way}s, and its result. */
public final class ProgressionCheck implements Drill {
  public static final DrillType TYPE =
      new DrillType(
              "progression",
              "Song",
              SettingGroup.of(
                      CurrentSong.CHORDS,
                      CurrentSong.TITLE,
                      CurrentSong.SONG,
                      SongSettings.PACE,
                      SongSettings.SPEED,
                      SongSettings.SPEED_UP)
                  .implying(CurrentSong::withImplied),
              ProgressionCheck::new,
              new ProgressionScreen())
          .listedAt(45)
          .offering(MenuOffer.Place.MAIN, 20, ProgressionCheck::savedSongs);

  /** The way under which the history keeps a followed song's rounds. */
  public static final String FOLLOWED = Following.NAME;

  private final DrillContext context;
  private Stand stand;
  private SongSettings.Pace pace = SongSettings.Pace.FOLLOW_ME;
  private @Nullable Part loop;
  private Way way;

  ProgressionCheck(DrillContext context) {
    this.context = context;
    stand = new Stand(context);
    way = chosenWay();
  }

  /** Starts a song with the pedal following the player, whatever pace they chose before. */
  public static void follow(DrillContext context, Song song) {
    context.remember(SongSettings.PACE, SongSettings.Pace.FOLLOW_ME);
    begin(context, song);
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

  private Way chosenWay() {
    pace = context.settings().get(SongSettings.PACE);
    loop = stand.loop();
    context.audio().release();
    return pace == SongSettings.Pace.IN_TIME
        ? new InTime(context, stand)
        : new Following(context, stand);
  }

  @Override
  public void tick() {
    followChoices();
    way.tick();
  }

  private void followChoices() {
    if (!stand.isCurrent() || pace != context.settings().get(SongSettings.PACE)) {
      way.pause();
      stand = stand.isCurrent() ? stand : new Stand(context);
      way = chosenWay();
    } else if (!Objects.equals(loop, stand.loop())) {
      boolean running = way instanceof InTime timed && timed.isRunning();
      way.pause();
      way = chosenWay();
      if (running) {
        way.fromTheTop();
      }
    }
  }

  @Override
  public void heard(Event event) {
    way.heard(event);
  }

  @Override
  public boolean tapsOnPress(Stomp.Foot foot) {
    return way.showing() == null && way.tapsOnPress();
  }

  @Override
  public void stomped(Stomp stomp) {
    Outcome outcome = way.showing();
    Progression costly = outcome == null ? null : outcome.toPractise();
    if (outcome == null) {
      way.tapped(stomp.foot());
    } else if (stomp.foot() == Stomp.Foot.RIGHT && costly != null) {
      SongChanges.begin(context, costly);
    } else {
      way.fromTheTop();
    }
    followChoices();
  }

  @Override
  public void untap() {
    way.untap();
  }

  /** The page's one action: loop the {@code part} with that index, or with none stop looping. */
  @Override
  public void act(String action, Map<String, String> arguments) {
    if (!action.equals("loop")) {
      throw new IllegalArgumentException("The song's only action is \"loop\"");
    }
    String part = arguments.getOrDefault("part", "");
    int count = stand.parts.size();
    if (!part.isEmpty() && !(part.matches("[0-9]{1,5}") && Integer.parseInt(part) < count)) {
      throw new IllegalArgumentException("The part to loop must be from 0 to " + (count - 1));
    }
    stand.loop(part.isEmpty() ? null : stand.parts.get(Integer.parseInt(part)));
    followChoices();
  }

  @Override
  public void pause() {
    way.pause();
  }

  @Override
  public void stop() {
    way.pause();
  }

  @Override
  public List<MenuItem> options() {
    List<MenuItem> options = new ArrayList<>();
    options.add(MenuItem.of("From the top", () -> way.fromTheTop()));
    options.addAll(new SongMenu(context, stand).items());
    MenuItem.ofSaved(
            "Starter songs",
            CurrentSong.STARTERS,
            entry -> begin(context, CurrentSong.saved(entry)))
        .ifPresent(options::add);
    return options;
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return stand.listening(chosen);
  }

  @Override
  public @Nullable Example example() {
    return SongExample.of(stand, way.awaitedStep(), way instanceof InTime, context.settings());
  }

  @Override
  public Target target() {
    return stand.chart.target(way.awaitedStep());
  }

  @Override
  public ProgressionView view() {
    return way.view();
  }

  @Override
  public Set<Led> leds() {
    return way.leds();
  }

  @Override
  public Feet feet() {
    Outcome outcome = way.showing();
    if (outcome == null) {
      return way.feet();
    }
    return Feet.taps("Again", outcome.toPractise() == null ? "Again" : "Fix it");
  }
}
