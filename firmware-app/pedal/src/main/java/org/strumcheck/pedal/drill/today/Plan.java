package org.strumcheck.pedal.drill.today;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.drill.changes.Changes;
import org.strumcheck.pedal.drill.chord.Goal;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.GuitarAndJudging;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.song.Step;
import org.strumcheck.pedal.store.Aggregate;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.store.WeakSpots;

/**
 * What to practise today, chosen from the history.
 *
 * @param chord as it sounds
 * @param from with {@code to}, the change, as it is fingered
 */
record Plan(Target chord, Step from, Step to, Rung rung, Song song) {
  /** A song that has gone this well, in percent, makes way for another. */
  private static final int MASTERED = 90;

  static Plan of(DrillContext context) {
    Song song = song(context);
    List<Step> change = change(song, context);
    return new Plan(
        chord(song, context), change.get(0), change.get(1), Rung.current(context.settings()), song);
  }

  /** The player's own songs take turns by the day. The starters come in order, easiest first. */
  private static Song song(DrillContext context) {
    List<LibraryStore.Entry> own = context.library().all(LibraryStore.Kind.PROGRESSION);
    Predicate<LibraryStore.Entry> toLearn =
        entry ->
            Objects.requireNonNullElse(
                    context.bestRound(entry.name(), ProgressionCheck.FOLLOWED), 0)
                < MASTERED;
    List<LibraryStore.Entry> choice = own.stream().filter(toLearn).toList();
    if (choice.isEmpty()) {
      choice = CurrentSong.STARTERS.stream().filter(toLearn).limit(1).toList();
    }
    if (choice.isEmpty()) {
      choice = Stream.concat(own.stream(), CurrentSong.STARTERS.stream()).toList();
    }
    long day = LocalDate.parse(context.days().today()).toEpochDay();
    try {
      return CurrentSong.saved(choice.get(Math.floorMod(day, choice.size())));
    } catch (IllegalArgumentException unreadable) {
      // A restored library may hold a song that this version cannot read.
      return CurrentSong.saved(CurrentSong.STARTERS.get(0));
    }
  }

  /** The worst weak spot, or else the song's least clean chord, a new one before all. */
  private static Target chord(Song song, DrillContext context) {
    Settings settings = context.settings();
    Fretboard fretboard = GuitarAndJudging.fretboard(settings);
    List<WeakSpots.Spot> spots = context.weakSpots().spots();
    return Stream.concat(spots.stream().filter(spot -> spot.from() == null), spots.stream())
        .findFirst()
        .map(spot -> Target.parse(spot.chord()))
        .orElseGet(
            () ->
                Collections.min(
                    song.progression().steps().stream()
                        .map(step -> step.on(fretboard))
                        .distinct()
                        .toList(),
                    Comparator.comparingDouble(
                        chord -> {
                          Aggregate strums =
                              context.lately().strums(Goal.of(chord, settings).name());
                          return strums == null ? -1 : strums.mean();
                        })));
  }

  /** The change that is missed most, or else the song's slowest, an untried one before all. */
  private static List<Step> change(Song song, DrillContext context) {
    Fretboard fretboard = GuitarAndJudging.fretboard(context.settings());
    for (WeakSpots.Spot spot : context.weakSpots().spots()) {
      if (spot.from() != null) {
        return List.of(fingered(spot.from(), fretboard), fingered(spot.chord(), fretboard));
      }
    }
    Progression chords = song.progression();
    return IntStream.range(0, chords.steps().size())
        .mapToObj(step -> List.of(chords.at(step), chords.at(step + 1)))
        .filter(pair -> !pair.get(0).written().equals(pair.get(1).written()))
        .min(
            Comparator.comparingInt(
                pair ->
                    context
                        .best(pair.get(0).written().toString(), pair.get(1).written().toString())
                        .changes()))
        .orElse(Changes.PAIR.fallback().steps());
  }

  /** The history names chords as they sound, which under a capo is not how they are held. */
  private static Step fingered(String sounding, Fretboard fretboard) {
    Target target = Target.parse(sounding);
    if (!(target instanceof ChordName name)) {
      return Step.parse(sounding);
    }
    return IntStream.range(0, 12)
        .mapToObj(lower -> Step.parse(name.transposed(-lower).toString()))
        .filter(step -> step.on(fretboard).equals(target))
        .findFirst()
        .orElseThrow();
  }
}
