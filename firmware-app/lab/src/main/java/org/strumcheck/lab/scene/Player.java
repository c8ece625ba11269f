package org.strumcheck.lab.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/** An imagined player with habits of their own, who fills one scene. */
final class Player {
  private static final double LAST_START = Scene.SECONDS - 0.25;

  private final Strings strings;
  private final Dice dice;
  private final Fretboard fretboard;
  private final List<Gesture> gestures = new ArrayList<>();

  /** A tidy player hits all strings equally and evenly. Most people do neither. */
  private final boolean tidy;

  /** The share of chords that are power chords. */
  private final double powerChords;

  private final double softness;
  private final double unevenness;
  private final double levelSpread;
  private boolean practising;
  private Shape held = Shape.SILENCE;

  Player(Strings strings, boolean tidy, double powerChords, Dice dice) {
    this.powerChords = powerChords;
    this.strings = strings;
    this.dice = dice;
    this.tidy = tidy;
    fretboard = Grips.fretboard(dice);
    softness = dice.chance(0.5) ? 0 : dice.between(0, 0.9);
    unevenness = tidy ? dice.between(0.05, 0.2) : dice.between(0.15, 0.55);
    levelSpread = tidy ? dice.between(1.3, 2.3) : dice.between(2, 4.5);
  }

  Scene finish() {
    return strings.finish(gestures);
  }

  /** Chords one at a time, each {@code least} to {@code most} seconds from string to string. */
  void practiseChords(double least, double most) {
    practising = true;
    for (double time = firstStart(); time < LAST_START; ) {
      change(time, dice.chance(0.45) ? dice.between(0.1, 0.4) : dice.between(-0.06, 0.1));
      Direction direction = dice.chance(0.55) ? Direction.DOWN : Direction.UP;
      double gap = dice.ratio(least, most);
      if (!tidy && dice.chance(0.3)) {
        strings.fingerNoise(time - dice.between(0.04, 0.2), dice.between(-30, -10));
      }
      double end = strum(time, direction, gap, Shape.STRINGS, dice.around(0, 3), false);
      time = end + Math.max(3 * gap, dice.ratio(0.35, 1.1));
      if (time - end > 0.6 && dice.chance(0.4)) {
        dampAll(dice.between(end + 0.35, time - 0.15));
      }
    }
  }

  /** A strumming pattern. The hand swings down on the beat and up off it, but not always. */
  void strumRhythm() {
    double step = dice.ratio(0.1, 0.42);
    double density = dice.between(0.45, 1);
    boolean swings = dice.chance(0.65);
    double scratches = dice.chance(0.3) ? dice.between(0.1, 0.5) : 0;
    double choking = dice.chance(0.3) ? dice.between(0.2, 0.9) : 0;
    double partial = dice.between(0.1, 0.9);
    double lighterUp = dice.between(-1, 7);
    boolean palmMuted = dice.chance(0.08);
    double gap = dice.ratio(0.0018, Math.min(0.03, step / 11));
    double time = firstStart();
    for (int beat = 0; time < LAST_START; beat++, time += step * dice.around(1, 0.04)) {
      if (!dice.chance(beat % 2 == 0 ? Math.sqrt(density) : density)) {
        continue;
      }
      if (held.equals(Shape.SILENCE) || dice.chance(step * 0.8)) {
        change(time, dice.between(0, Math.min(0.15, step / 2)));
      }
      boolean down = swings ? beat % 2 == 0 : dice.chance(0.55);
      Direction direction = down ? Direction.DOWN : Direction.UP;
      double level = dice.around(down ? 0 : -lighterUp, 3);
      double thisGap = Math.min(step / 9, gap * dice.ratio(0.6, 1.7));
      if (dice.chance(scratches)) {
        scratch(time, direction, thisGap, level - dice.between(2, 10));
        continue;
      }
      int reach = dice.chance(down ? partial / 2 : partial) ? dice.nextInt(2, 5) : Shape.STRINGS;
      reach = down && dice.chance(0.04) ? 1 : reach;
      double end = strum(time, direction, thisGap, reach, level, palmMuted);
      if (dice.chance(choking)) {
        dampAll(Math.max(end + 0.06, time + step * dice.between(0.5, 0.9)));
      }
    }
  }

  /** Single notes: mostly each stops the last, but some ring on across strings. */
  void playLine() {
    double step = dice.ratio(0.09, 0.7);
    double overlap = dice.chance(0.4) && step > 0.15 ? dice.between(0.1, 0.6) : 0;
    double repeats = dice.between(0, 0.5);
    boolean palmMuted = dice.chance(0.1);
    int midi = dice.nextInt(38, 80);
    int string = 1;
    for (double time = firstStart(); time < LAST_START; ) {
      if (!dice.chance(repeats)) {
        midi = Math.max(36, Math.min(86, midi + (int) Math.round(dice.around(0, 4))));
        string = dice.chance(overlap) ? 3 - string : string;
      }
      strings.damp(3 - string, time + dice.between(0.03, 0.12), 0.02);
      strings.pluck(string, midi, time, dice.around(4, 3), softness, palmMuted);
      gestures.add(Gesture.of(List.of(time), Direction.UNSURE, false));
      double length = step * dice.pick(List.of(1, 1, 1, 1, 2, 2, 4)) * dice.around(1, 0.05);
      if (dice.chance(0.3)) {
        strings.damp(string, time + length * dice.between(0.6, 0.95), dice.ratio(0.005, 0.03));
      }
      time += length;
    }
  }

  /** Takes a new grip {@code early} seconds before a stroke. Strings that stay put may ring on. */
  private void change(double time, double early) {
    Shape next =
        dice.chance(0.12) && !held.equals(Shape.SILENCE)
            ? held
            : Grips.next(fretboard, powerChords, dice);
    boolean liftsAll = dice.chance(0.55);
    for (int string : Shape.LOW_TO_HIGH) {
      boolean leftOpen = held.sounds(string) && held.fret(string) == 0 && !next.sounds(string);
      if (liftsAll || !(held.agreesOn(string, next) || leftOpen)) {
        strings.damp(string, time - early + dice.around(0, 0.01), dice.ratio(0.008, 0.04));
        if (!tidy && early > 0.05 && !held.equals(Shape.SILENCE) && dice.chance(0.15)) {
          int fret = next.sounds(string) && dice.chance(0.4) ? next.fret(string) : 0;
          strings.stir(
              string,
              fretboard.pitch(string, fret).midi(),
              time - early * dice.between(0.6, 1),
              dice.between(-30, -12));
        }
      }
    }
    if (!tidy && early > 0.03 && dice.chance(0.5)) {
      strings.fingerNoise(time - early, dice.between(-32, -10));
    }
    held = next;
  }

  /** Trimmed recordings start on the attack itself. */
  private double firstStart() {
    return dice.chance(0.1) ? dice.between(0.005, 0.03) : dice.between(0.1, 1.4);
  }

  private void dampAll(double time) {
    Shape.LOW_TO_HIGH.forEach(string -> strings.damp(string, time, dice.ratio(0.008, 0.03)));
    for (int fingers = dice.nextInt(4); fingers > 0; fingers--) {
      strings.fingerNoise(time + dice.between(-0.01, 0.05), dice.between(-26, -5));
    }
  }

  /** Sweeps until {@code reach} strings have sounded, and returns when the last one did. */
  private double strum(
      double time, Direction direction, double gap, int reach, double level, boolean palmMuted) {
    List<Integer> sounding = ordered(held.soundingStrings(), direction);
    sounding = sounding.subList(0, Math.min(reach, sounding.size()));
    double slope = tidy ? 0 : dice.around(direction == Direction.UP ? -0.8 : 0.3, 1.5);
    // A learner's pick catches on a string. In rhythm there is no time for that.
    boolean stumbles = practising && gap > 0.01 && dice.chance(0.2);
    int stumbleAfter = dice.nextInt(sounding.size());
    double slowing = tidy ? 1 : dice.ratio(0.75, 1.2);
    double dullness = Math.max(0, Math.min(1, softness + dice.around(0, 0.1) - level / 40));
    List<Double> moments = new ArrayList<>();
    for (int string : ordered(Shape.LOW_TO_HIGH, direction)) {
      int place = sounding.indexOf(string);
      if (place >= 0) {
        double tilt = slope * (place - (sounding.size() - 1) / 2.0);
        double own = Math.max(-12, Math.min(8, dice.around(tilt, levelSpread)));
        int midi = fretboard.pitch(string, held.fret(string)).midi();
        strings.pluck(string, midi, time, level + own, dullness, palmMuted);
        moments.add(time);
      } else if (moments.isEmpty() || (tidy && dice.chance(0.8))) {
        continue;
      } else if (dice.chance(0.6) && gap < 0.08) {
        strings.thud(string, fretboard.pitch(string, 0).midi(), time, level - dice.between(4, 20));
      }
      if (moments.size() == sounding.size() && (place < 0 || dice.chance(0.6))) {
        break;
      }
      double pause = gap * Math.exp(dice.around(0, unevenness));
      pause = Math.min(pause, Math.min(0.24, Math.max(0.03, 2.5 * gap)));
      time += stumbles && place == stumbleAfter ? Math.max(pause, dice.between(0.05, 0.15)) : pause;
      gap *= slowing;
    }
    gestures.add(Gesture.of(moments, direction, false));
    return moments.get(moments.size() - 1);
  }

  private void scratch(double time, Direction direction, double gap, double level) {
    dampAll(time - dice.between(0.005, 0.04));
    List<Double> moments = new ArrayList<>();
    for (int string : ordered(Shape.LOW_TO_HIGH, direction).subList(0, dice.nextInt(3, 7))) {
      strings.thud(string, fretboard.pitch(string, 0).midi(), time, dice.around(level, 3));
      moments.add(time);
      time += gap * dice.ratio(0.6, 1.6);
    }
    gestures.add(Gesture.of(moments, direction, true));
  }

  private static List<Integer> ordered(List<Integer> lowToHigh, Direction direction) {
    List<Integer> order = new ArrayList<>(lowToHigh);
    if (direction == Direction.UP) {
      Collections.reverse(order);
    }
    return order;
  }
}
