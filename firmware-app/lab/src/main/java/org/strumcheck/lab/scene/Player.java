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
  private static final double LONGEST_CONTACT = 0.035;

  private final Strings strings;
  private final SeededRandom random;
  private final Fretboard fretboard;
  private final List<TrueGesture> gestures = new ArrayList<>();

  /** A tidy player hits all strings equally and evenly. Most people do neither. */
  private final boolean tidy;

  /** The share of chords that are power chords. */
  private final double powerChords;

  private final double softness;
  private final double unevenness;
  private final double levelSpread;

  /** Nails one way and flesh the other sound unalike, and either may be the up stroke. */
  private final double softerUp;

  private boolean practising;
  private Shape held = Shape.SILENCE;

  Player(Strings strings, boolean tidy, double powerChords, SeededRandom random) {
    this.powerChords = powerChords;
    this.strings = strings;
    this.random = random;
    this.tidy = tidy;
    fretboard = ShapeChoices.fretboard(random);
    softness = random.chance(0.5) ? 0 : random.between(0, 0.9);
    softerUp = random.chance(0.6) ? 0 : random.between(-0.4, 0.4);
    unevenness = tidy ? random.between(0.05, 0.2) : random.between(0.15, 0.55);
    levelSpread = tidy ? random.between(1.3, 2.3) : random.between(2, 4.5);
  }

  Scene finish() {
    return strings.finish(gestures);
  }

  /** Chords one at a time, each {@code least} to {@code most} seconds from string to string. */
  void practiseChords(double least, double most) {
    practising = true;
    for (double time = firstStart(); time < LAST_START; ) {
      change(time, random.chance(0.45) ? random.between(0.1, 0.4) : random.between(-0.06, 0.1));
      Direction direction = random.chance(0.55) ? Direction.DOWN : Direction.UP;
      double gap = random.ratio(least, most);
      if (!tidy && random.chance(0.3)) {
        strings.fingerNoise(time - random.between(0.04, 0.2), random.between(-30, -10));
      }
      double end = strum(time, direction, gap, Shape.STRINGS, random.around(0, 3), false);
      time = end + Math.max(3 * gap, random.ratio(0.35, 1.1));
      if (time - end > 0.6 && random.chance(0.4)) {
        double letGo = random.between(end + 0.35, time - 0.15);
        dampAll(letGo);
        if (random.chance(0.5)) {
          time += fidget(letGo);
        }
      }
    }
  }

  /** A first lesson: full, slow strokes both ways, on a chord that still rings. */
  void strumSteadily() {
    practising = true;
    double step = random.ratio(0.4, 1.3);
    double gap = random.ratio(0.003, 0.035);
    double lighterUp = random.between(-3, 4);
    boolean alternates = random.chance(0.5);
    boolean down = random.chance(0.5);
    for (double time = firstStart(); time < LAST_START; time += step * random.around(1, 0.05)) {
      if (held.equals(Shape.SILENCE) || random.chance(0.12)) {
        change(time, random.between(0.03, 0.2));
      }
      down = alternates ? !down : random.chance(0.5);
      int reach = random.chance(0.8) ? Shape.STRINGS : random.nextInt(4, 6);
      double level = random.around(down ? 0 : -lighterUp, 2);
      double thisGap = Math.min(step / 16, gap * random.ratio(0.7, 1.4));
      time =
          Math.max(
              time,
              strum(time, down ? Direction.DOWN : Direction.UP, thisGap, reach, level, false)
                  - step / 2);
    }
  }

  /** A strumming pattern. The hand swings down on the beat and up off it, but not always. */
  void strumRhythm() {
    double step = random.ratio(0.1, 0.42);
    double density = random.between(0.45, 1);
    boolean swings = random.chance(0.65);
    double scratches = random.chance(0.3) ? random.between(0.1, 0.5) : 0;
    double choking = random.chance(0.3) ? random.between(0.2, 0.9) : 0;
    double partial = random.between(0.1, 0.9);
    double lighterUp = random.between(-1, 7);
    boolean palmMuted = random.chance(0.08);
    double gap = random.ratio(0.0018, Math.min(0.03, step / 11));
    double time = firstStart();
    for (int beat = 0; time < LAST_START; beat++, time += step * random.around(1, 0.04)) {
      if (!random.chance(beat % 2 == 0 ? Math.sqrt(density) : density)) {
        continue;
      }
      if (held.equals(Shape.SILENCE) || random.chance(step * 0.8)) {
        change(time, random.between(0, Math.min(0.15, step / 2)));
      }
      boolean down = swings ? beat % 2 == 0 : random.chance(0.55);
      Direction direction = down ? Direction.DOWN : Direction.UP;
      double level = random.around(down ? 0 : -lighterUp, 3);
      double thisGap = Math.min(step / 9, gap * random.ratio(0.6, 1.7));
      if (random.chance(scratches)) {
        scratch(time, direction, thisGap, level - random.between(2, 10));
        continue;
      }
      int reach =
          random.chance(down ? partial / 2 : partial) ? random.nextInt(2, 5) : Shape.STRINGS;
      reach = down && random.chance(0.04) ? 1 : reach;
      double end = strum(time, direction, thisGap, reach, level, palmMuted);
      if (random.chance(choking)) {
        dampAll(Math.max(end + 0.06, time + step * random.between(0.5, 0.9)));
      }
    }
  }

  /** Single notes: mostly each stops the last, but some ring on across strings. */
  void playLine() {
    double step = random.ratio(0.09, 0.7);
    double overlap = random.chance(0.4) && step > 0.15 ? random.between(0.1, 0.6) : 0;
    double repeats = random.between(0, 0.5);
    boolean palmMuted = random.chance(0.1);
    int midi = random.nextInt(38, 80);
    int string = 1;
    for (double time = firstStart(); time < LAST_START; ) {
      if (!random.chance(repeats)) {
        midi = Math.max(36, Math.min(86, midi + (int) Math.round(random.around(0, 4))));
        string = random.chance(overlap) ? 3 - string : string;
      }
      strings.damp(3 - string, time + random.between(0.03, 0.12), 0.02);
      strings.pluck(
          string,
          midi,
          time,
          new Touch(random.around(4, 3), softness, random.ratio(0.002, 0.03), palmMuted));
      gestures.add(TrueGesture.of(List.of(time), Direction.UNSURE, false));
      double length = step * random.pick(List.of(1, 1, 1, 1, 2, 2, 4)) * random.around(1, 0.05);
      if (random.chance(0.3)) {
        strings.damp(string, time + length * random.between(0.6, 0.95), random.ratio(0.005, 0.03));
      }
      time += length;
    }
  }

  /** The hand leaves the chord and looks for the next. Returns how long that takes. */
  private double fidget(double time) {
    double seconds = random.between(0.2, 0.7);
    for (int moves = random.nextInt(1, 4); moves > 0; moves--) {
      strings.fingerNoise(time + random.between(-0.1, seconds), random.between(-28, -8));
    }
    return seconds;
  }

  /** Takes a new shape {@code early} seconds before a stroke. Strings that stay put may ring on. */
  private void change(double time, double early) {
    Shape next =
        random.chance(0.12) && !held.equals(Shape.SILENCE)
            ? held
            : ShapeChoices.next(fretboard, powerChords, random);
    boolean liftsAll = random.chance(0.55);
    for (int string : Shape.LOW_TO_HIGH) {
      boolean leftOpen = held.sounds(string) && held.fret(string) == 0 && !next.sounds(string);
      if (liftsAll || !(held.agreesOn(string, next) || leftOpen)) {
        strings.damp(string, time - early + random.around(0, 0.01), random.ratio(0.008, 0.04));
        if (!tidy && early > 0.05 && random.chance(0.15)) {
          int fret = next.sounds(string) && random.chance(0.4) ? next.fret(string) : 0;
          strings.stir(
              string,
              fretboard.pitch(string, fret).midi(),
              time - early * random.between(0.6, 1),
              random.between(-30, -12));
        }
      }
    }
    if (!tidy && early > 0.03 && random.chance(0.5)) {
      strings.fingerNoise(time - early, random.between(-32, -10));
    }
    held = next;
  }

  /** Trimmed recordings start on the attack itself. */
  private double firstStart() {
    return random.chance(0.1) ? random.between(0.005, 0.03) : random.between(0.1, 1.4);
  }

  private void dampAll(double time) {
    Shape.LOW_TO_HIGH.forEach(string -> strings.damp(string, time, random.ratio(0.008, 0.03)));
    for (int fingers = random.nextInt(4); fingers > 0; fingers--) {
      strings.fingerNoise(time + random.between(-0.01, 0.05), random.between(-26, -5));
    }
  }

  /** Sweeps until {@code reach} strings have sounded, and returns when the last one did. */
  private double strum(
      double time, Direction direction, double gap, int reach, double level, boolean palmMuted) {
    List<Integer> sounding = ordered(held.soundingStrings(), direction);
    sounding = sounding.subList(0, Math.min(reach, sounding.size()));
    double slope =
        tidy ? 0 : random.around(direction == Direction.UP && !practising ? -0.8 : 0.1, 1.5);
    // A learner's pick catches on a string. In rhythm there is no time for that.
    boolean stumbles = practising && gap > 0.01 && random.chance(0.2);
    int stumbleAfter = random.nextInt(sounding.size());
    double slowing = tidy ? 1 : random.ratio(0.75, 1.2);
    double flesh = softness + (direction == Direction.UP ? softerUp : -softerUp) / 2;
    double dullness = Math.max(0, Math.min(1, flesh + random.around(0, 0.1) - level / 40));
    List<Double> moments = new ArrayList<>();
    for (int string : ordered(Shape.LOW_TO_HIGH, direction)) {
      int place = sounding.indexOf(string);
      if (place >= 0) {
        double tilt = slope * (place - (sounding.size() - 1) / 2.0);
        double own = Math.max(-12, Math.min(8, random.around(tilt, levelSpread)));
        int midi = fretboard.pitch(string, held.fret(string)).midi();
        // The pick lands on a string only after it has left the one before.
        double travel =
            moments.isEmpty() ? Math.max(0.006, 1.5 * gap) : time - moments.get(moments.size() - 1);
        double contact = Math.min(LONGEST_CONTACT, travel * random.between(0.2, 0.95));
        strings.pluck(string, midi, time, new Touch(level + own, dullness, contact, palmMuted));
        moments.add(time);
      } else if (moments.isEmpty() || (tidy && random.chance(0.8))) {
        continue;
      } else if (random.chance(0.6) && gap < 0.08) {
        strings.thud(
            string, fretboard.pitch(string, 0).midi(), time, level - random.between(4, 20));
      }
      if (moments.size() == sounding.size() && (place < 0 || random.chance(0.6))) {
        break;
      }
      double pause = gap * Math.exp(random.around(0, unevenness));
      pause = Math.min(pause, Math.min(0.24, Math.max(0.03, 2.5 * gap)));
      time +=
          stumbles && place == stumbleAfter ? Math.max(pause, random.between(0.05, 0.15)) : pause;
      gap *= slowing;
    }
    gestures.add(TrueGesture.of(moments, direction, false));
    return moments.get(moments.size() - 1);
  }

  private void scratch(double time, Direction direction, double gap, double level) {
    dampAll(time - random.between(0.005, 0.04));
    List<Double> moments = new ArrayList<>();
    for (int string : ordered(Shape.LOW_TO_HIGH, direction).subList(0, random.nextInt(3, 7))) {
      strings.thud(string, fretboard.pitch(string, 0).midi(), time, random.around(level, 3));
      moments.add(time);
      time += gap * random.ratio(0.6, 1.6);
    }
    gestures.add(TrueGesture.of(moments, direction, true));
  }

  private static List<Integer> ordered(List<Integer> lowToHigh, Direction direction) {
    List<Integer> order = new ArrayList<>(lowToHigh);
    if (direction == Direction.UP) {
      Collections.reverse(order);
    }
    return order;
  }
}
