package org.strumcheck.engine.mode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.strumcheck.engine.mode.Frames.Frame;
import org.strumcheck.engine.mode.RecentGestures.Attack;

/** One chunk's playing: its frames, each with the attack that it rings from. It is reused. */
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

  private record Clue(String name, ToDoubleFunction<Passage> value) {}

  private static final List<Clue> CLUES =
      List.of(
          new Clue("periodic", p -> p.share(Frame::isPeriodic)),
          new Clue("one note", p -> p.share(Frame::hasNote)),
          new Clue("low pitch", p -> p.pitches().quantile(0.15)),
          new Clue("middle pitch", p -> p.pitches().quantile(0.5)),
          new Clue("high pitch", p -> p.pitches().quantile(0.9)),
          new Clue("from chords", p -> p.share(Passage::isChord)),
          new Clue("from double stops", p -> p.ringing(a -> a.strokeNotes == 2 ? 1 : 0)),
          new Clue("strum odds", p -> p.ringing(Attack::strumOdds)),
          new Clue("second note", p -> p.ringing(a -> a.oddsOfNote(2))),
          new Clue("third note", p -> p.ringing(a -> a.oddsOfNote(3))),
          new Clue("fourth note", p -> p.ringing(a -> a.oddsOfNote(4))),
          new Clue("lowest struck", p -> p.ringing(a -> Math.min(HIGH, a.lowest))),
          new Clue("highest struck", p -> p.ringing(a -> Math.min(HIGH, a.highest))),
          new Clue("top", p -> p.struck().map(m -> Math.min(HIGH, m)).quantile(1)),
          new Clue("usual gap", p -> p.gaps().quantile(0.5)),
          new Clue("shortest gap", p -> p.gaps().quantile(0)),
          new Clue("unevenness", p -> p.gaps().changes().mean()),
          new Clue("repeats", p -> p.struck().changes().map(step -> step == 0 ? 1 : 0).mean()),
          new Clue("steps", p -> p.struck().changes().map(s -> s > 0 && s < 3 ? 1 : 0).mean()),
          new Clue("attacks", p -> Math.log(1 + p.attacks.size())));

  public static final List<String> FEATURES = CLUES.stream().map(Clue::name).toList();

  private final List<Frame> steady = new ArrayList<>();
  private final List<Attack> attacks = new ArrayList<>();
  private final Series series = new Series();
  private boolean played;

  /**
   * Becomes the first {@code count} frames. An instrument that {@code sustains} needs no attack.
   */
  void hear(Frames frames, int count, RecentGestures gestures, boolean sustains) {
    steady.clear();
    attacks.clear();
    int sounding = 0;
    for (int i = 0; i < count; i++) {
      Frame frame = frames.get(i);
      Attack attack = gestures.at(frame.time);
      boolean rings = attack != null && (ringsFrom(attack, frame) || sustains);
      if (frame.audible && (rings || (sustains && frame.isPeriodic()))) {
        sounding++;
        if (frame.steady) {
          frame.attack = attack;
          steady.add(frame);
        }
        if (attack != null && !attacks.contains(attack)) {
          attacks.add(attack);
        }
      }
    }
    played = sounding > LEAST_PLAYED_SHARE * count;
  }

  private static boolean ringsFrom(Attack attack, Frame frame) {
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
    double[] values = new double[CLUES.size()];
    Arrays.setAll(values, clue -> CLUES.get(clue).value.applyAsDouble(this));
    return values;
  }

  boolean isBossa() {
    Series parts = each(steady, frame -> isChord(frame) ? 1 : isBass(frame) ? 0 : Double.NaN);
    return parts.changes().sum() >= BOSSA_TURNS
        && Math.min(share(Passage::isBass), share(Passage::isChord)) > PaperVote.BOSSA_SHARE;
  }

  private static boolean isChord(Frame frame) {
    return frame.attack != null && frame.attack.strokeNotes > 2;
  }

  private static boolean isBass(Frame frame) {
    return !isChord(frame) && frame.hasNote() && frame.midi < BASS_TOP;
  }

  private double share(Predicate<Frame> test) {
    return each(steady, frame -> test.test(frame) ? 1 : 0).mean();
  }

  /** A mean over the attacks, each weighed by how long it rings. */
  private double ringing(ToDoubleFunction<Attack> value) {
    return each(steady, f -> f.attack == null ? Double.NaN : value.applyAsDouble(f.attack)).mean();
  }

  private Series pitches() {
    return each(steady, frame -> frame.hasNote() ? Math.min(HIGH, frame.midi) : Double.NaN);
  }

  private Series struck() {
    return each(attacks, attack -> attack.highest);
  }

  /** The logarithms of the seconds between attacks. */
  private Series gaps() {
    return each(attacks, attack -> attack.time).changes().map(Math::log);
  }

  private <T> Series each(List<T> items, ToDoubleFunction<T> value) {
    series.clear();
    for (int i = 0; i < items.size(); i++) {
      series.add(value.applyAsDouble(items.get(i)));
    }
    return series;
  }
}
