package org.strumcheck.pedal.drill.chord;

import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.chord.Advice;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.music.Voicing;

/** Which finger to move, for a string that was picked alone. */
final class Mending {
  private Mending() {}

  static Advice of(StringMark mark, Voicing voicing, Tuning tuning) {
    String name = tuning.labelOf(mark.string());
    int finger = voicing.finger(mark.string());
    int fret = voicing.shape().fret(mark.string());
    if (mark.kind() == StringMark.Kind.WRONG_FRET) {
      int heard = Objects.requireNonNull(mark.fret());
      String finding = name + (heard == 0 ? " is open" : " is on fret " + heard);
      return fret == 0
          ? new Advice(finding, "lift the finger that is on it", "Play it open")
          : new Advice(finding, "put " + named(finger) + " on fret " + fret, "Go to fret " + fret);
    }
    boolean buzzes = mark.kind() == StringMark.Kind.BUZZING;
    String finding = name + (buzzes ? " may buzz (experimental)" : " is dead");
    if (fret > 0) {
      return new Advice(
          finding, "press " + named(finger) + " just behind fret " + fret, brief("Press", finger));
    }
    int leaning = leaningOn(mark.string(), voicing);
    return buzzes && leaning == 0
        ? new Advice(finding, "pick it more gently", "Pick gently")
        : new Advice(finding, "arch " + named(leaning) + " clear of it", brief("Arch", leaning));
  }

  /** A finger's pad falls on the next thinner string, and more rarely its tip on the thicker. */
  private static int leaningOn(int string, Voicing voicing) {
    List<Integer> sounding = voicing.shape().soundingStrings();
    for (int neighbour : List.of(string + 1, string - 1)) {
      if (sounding.contains(neighbour) && voicing.finger(neighbour) > 0) {
        return voicing.finger(neighbour);
      }
    }
    return 0;
  }

  private static String named(int finger) {
    return finger > 0 ? "finger " + finger : "your hand";
  }

  private static String brief(String verb, int finger) {
    return verb + (finger > 0 ? " finger " + finger : " your hand");
  }
}
