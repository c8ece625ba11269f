package org.strumcheck.engine.mode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.mode.RecentGestures.Attack;

/** One chunk's playing: its frames, each with the attack that it rings from. */
public final class Passage {
  /** No string rings for longer, in seconds. What goes on after that is not the instrument. */
  static final double LONGEST_RING = 10;

  /** By then a string has lost {@link #DECAYED_DB}, or else it has a pitch. Noise has neither. */
  private static final double DECAY_SECONDS = 0.8;

  private static final double DECAYED_DB = 6;
  private static final double LEAST_PLAYED_SHARE = 0.1;

  /** MIDI number of E3, where a bossa's bass notes end. */
  private static final double BASS_TOP = 52.5;

  /** Pitches from F#4 up are all just high, so that no key is learnt. */
  private static final double HIGH = 66;

  /** Bass, chord, bass, or the reverse. One change is just the end of a part. */
  private static final int BOSSA_TURNS = 2;

  private record Heard(Frames.Frame frame, @Nullable Attack attack) {
    boolean isChord() {
      return attack != null && attack.strokeNotes > 2;
    }

    boolean isBass() {
      return !isChord() && frame.hasNote() && frame.midi < BASS_TOP;
    }
  }

  private record Clue(String name, ToDoubleFunction<Passage> value) {}

  private static final List<Clue> CLUES =
      List.of(
          new Clue("periodic", p -> p.share(h -> h.frame.isPeriodic())),
          new Clue("one note", p -> p.share(h -> h.frame.hasNote())),
          new Clue("low pitch", p -> quantile(p.pitches(), 0.15)),
          new Clue("middle pitch", p -> quantile(p.pitches(), 0.5)),
          new Clue("high pitch", p -> quantile(p.pitches(), 0.9)),
          new Clue("from chords", p -> p.share(Heard::isChord)),
          new Clue("from double stops", p -> p.ringing(a -> a.strokeNotes == 2 ? 1 : 0)),
          new Clue("strum odds", p -> p.ringing(Attack::strumOdds)),
          new Clue("second note", p -> p.ringing(a -> a.oddsOfNote(2))),
          new Clue("third note", p -> p.ringing(a -> a.oddsOfNote(3))),
          new Clue("fourth note", p -> p.ringing(a -> a.oddsOfNote(4))),
          new Clue("lowest struck", p -> p.ringing(a -> Math.min(HIGH, a.lowest))),
          new Clue("highest struck", p -> p.ringing(a -> Math.min(HIGH, a.highest))),
          new Clue("top", p -> quantile(p.struck().map(m -> Math.min(HIGH, m)), 1)),
          new Clue("usual gap", p -> quantile(p.gaps(), 0.5)),
          new Clue("shortest gap", p -> quantile(p.gaps(), 0)),
          new Clue("unevenness", p -> mean(changes(p.gaps()))),
          new Clue("repeats", p -> mean(changes(p.struck()).map(step -> step == 0 ? 1 : 0))),
          new Clue("steps", p -> mean(changes(p.struck()).map(s -> s > 0 && s < 3 ? 1 : 0))),
          new Clue("attacks", p -> Math.log(1 + p.attacks.size())));

  public static final List<String> FEATURES = CLUES.stream().map(Clue::name).toList();

  private final List<Heard> steady = new ArrayList<>();
  private final List<Attack> attacks = new ArrayList<>();
  private final boolean played;

  /** Of the first {@code count} frames. An instrument that {@code sustains} needs no attack. */
  Passage(Frames frames, int count, RecentGestures gestures, boolean sustains) {
    int sounding = 0;
    for (int i = 0; i < count; i++) {
      Frames.Frame frame = frames.get(i);
      Attack attack = gestures.at(frame.time);
      boolean rings = attack != null && (ringsFrom(attack, frame) || sustains);
      if (frame.audible && (rings || (sustains && frame.isPeriodic()))) {
        sounding++;
        if (frame.steady) {
          steady.add(new Heard(frame, attack));
        }
        if (attack != null && !attacks.contains(attack)) {
          attacks.add(attack);
        }
      }
    }
    played = sounding > LEAST_PLAYED_SHARE * count;
  }

  private static boolean ringsFrom(Attack attack, Frames.Frame frame) {
    attack.loudestDb = Math.max(attack.loudestDb, frame.levelDb);
    double age = frame.time - attack.time;
    boolean decayed = frame.levelDb < attack.loudestDb - DECAYED_DB;
    return age < DECAY_SECONDS || (age < LONGEST_RING && (frame.isPeriodic() || decayed));
  }

  boolean isPlayed() {
    return played;
  }

  /** Whether there is more to go by than something that was struck earlier, ringing out. */
  boolean isTelling(double start) {
    return !steady.isEmpty() && (attacks.isEmpty() || attacks.get(attacks.size() - 1).time > start);
  }

  /** The values of {@link #FEATURES}. Those that cannot be had are not a number. */
  double[] features() {
    return CLUES.stream().mapToDouble(clue -> clue.value.applyAsDouble(this)).toArray();
  }

  boolean isBossa() {
    DoubleStream parts =
        steady.stream()
            .filter(h -> h.isChord() || h.isBass())
            .mapToDouble(h -> h.isChord() ? 1 : 0);
    return changes(parts).sum() >= BOSSA_TURNS
        && Math.min(share(Heard::isBass), share(Heard::isChord)) > PaperVote.BOSSA_SHARE;
  }

  private double share(Predicate<Heard> test) {
    return mean(steady.stream().mapToDouble(heard -> test.test(heard) ? 1 : 0));
  }

  /** A mean over the attacks, each weighed by how long it rings. */
  private double ringing(ToDoubleFunction<Attack> value) {
    return mean(
        steady.stream()
            .mapToDouble(h -> h.attack == null ? Double.NaN : value.applyAsDouble(h.attack)));
  }

  private DoubleStream pitches() {
    return steady.stream()
        .filter(heard -> heard.frame.hasNote())
        .mapToDouble(heard -> Math.min(HIGH, heard.frame.midi));
  }

  private DoubleStream struck() {
    return attacks.stream().mapToDouble(attack -> attack.highest).filter(Double::isFinite);
  }

  /** The logarithms of the seconds between attacks. */
  private DoubleStream gaps() {
    return changes(attacks.stream().mapToDouble(attack -> attack.time)).map(Math::log);
  }

  private static DoubleStream changes(DoubleStream values) {
    double[] all = values.toArray();
    return IntStream.range(1, all.length).mapToDouble(i -> Math.abs(all[i] - all[i - 1]));
  }

  private static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
