package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;

/** How one fingering differs from another, string by string. */
final class Faults {
  /** A misplaced finger is further from a voicing than a string that is dead or rings along. */
  private static final int WRONG_FRET_DISTANCE = 3;

  private static final int WRONG_STRING_DISTANCE = 2;

  private Faults() {}

  /** Thickest string first. When relaxed, the strings that the hand never crossed do not count. */
  static List<Fault> between(Shape meant, Shape heard, Leniency leniency) {
    List<Fault> faults = new ArrayList<>();
    for (int string : Shape.LOW_TO_HIGH) {
      Fault.Kind kind = kind(string, meant, heard, leniency);
      if (kind != null) {
        faults.add(new Fault(string, kind, kind == Fault.Kind.MUTED ? null : heard.fret(string)));
      }
    }
    return faults;
  }

  static int distance(Shape meant, Shape heard, Leniency leniency) {
    int distance = 0;
    for (int string = 1; string <= Shape.STRINGS; string++) {
      Fault.Kind kind = kind(string, meant, heard, leniency);
      if (kind != null) {
        distance += kind == Fault.Kind.WRONG_FRET ? WRONG_FRET_DISTANCE : WRONG_STRING_DISTANCE;
      }
    }
    return distance;
  }

  static boolean hasWrongFret(Shape meant, Shape heard) {
    for (int string = 1; string <= Shape.STRINGS; string++) {
      if (kind(string, meant, heard, Leniency.NONE) == Fault.Kind.WRONG_FRET) {
        return true;
      }
    }
    return false;
  }

  private static Fault.@Nullable Kind kind(
      int string, Shape meant, Shape heard, Leniency leniency) {
    if (meant.agreesOn(string, heard)) {
      return null;
    }
    if (heard.sounds(string)) {
      return meant.sounds(string) ? Fault.Kind.WRONG_FRET : Fault.Kind.EXTRA;
    }
    boolean blamed = leniency != Leniency.UNCROSSED_STRINGS || wasCrossed(string, heard);
    return blamed ? Fault.Kind.MUTED : null;
  }

  /** The faults that sound a note outside the chord. */
  static List<Fault> foreign(
      List<Fault> faults, Fretboard fretboard, Predicate<PitchClass> inChord) {
    return faults.stream()
        .filter(
            f ->
                f.fret() != null
                    && !inChord.test(fretboard.pitch(f.string(), f.fret()).pitchClass()))
        .toList();
  }

  static Shape withMutedStringsRinging(Shape meant, Shape heard) {
    Shape held = heard;
    for (int string : meant.soundingStrings()) {
      held = heard.sounds(string) ? held : held.withFret(string, meant.fret(string));
    }
    return held;
  }

  /** What was heard, given how it differs from what was meant. */
  static Shape applied(List<Fault> faults, Shape meant) {
    Shape heard = meant;
    for (Fault fault : faults) {
      Integer fret = fault.fret();
      heard =
          fret == null ? heard.withSilent(fault.string()) : heard.withFret(fault.string(), fret);
    }
    return heard;
  }

  /** Whether strings sounded on both sides of this one, so that the hand must have struck it. */
  static boolean wasCrossed(int string, Shape heard) {
    List<Integer> sounding = heard.soundingStrings();
    return !sounding.isEmpty()
        && string < sounding.get(0)
        && string > sounding.get(sounding.size() - 1);
  }
}
