package org.strumcheck.engine.chord;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;

/**
 * One string to mend, and how.
 *
 * @param finding such as "5th string (A) rang"
 * @param brief the remedy in about 14 letters, for a small display
 */
public record Advice(String finding, String remedy, String brief) {
  public String sentence() {
    return finding + ": " + remedy;
  }

  /** The advice behind a judgement that has faults on a known shape. */
  public static Advice behind(Judgement judged, Tuning tuning) {
    Shape meant = Objects.requireNonNull(judged.meant());
    return judged.faults().stream()
        .map(fault -> on(fault, judged.faults(), meant, tuning))
        .filter(advice -> advice.sentence().equals(judged.sentence()))
        .findFirst()
        .orElseGet(() -> onWorst(judged.faults(), meant, tuning));
  }

  /** About the worst of one or more faults: a misplaced finger, a dead string, then the rest. */
  static Advice onWorst(List<Fault> faults, Shape meant, Tuning tuning) {
    Shape heard = Faults.applied(faults, meant);
    Fault worst = Collections.min(faults, Comparator.comparingInt(fault -> rank(fault, heard)));
    return on(worst, faults, meant, tuning);
  }

  private static int rank(Fault fault, Shape heard) {
    return switch (fault.kind()) {
      case WRONG_FRET -> 0;
      case MUTED -> Faults.wasCrossed(fault.string(), heard) ? 1 : 2;
      case EXTRA -> 3;
    };
  }

  /** About one fault. All of the stroke's are needed to tell a dead string from a missed one. */
  public static Advice on(Fault fault, List<Fault> all, Shape meant, Tuning tuning) {
    int string = fault.string();
    String name = tuning.labelOf(string);
    String tag = name.replace(" string", "");
    int bass = meant.soundingStrings().get(0);
    return switch (fault.kind()) {
      case WRONG_FRET ->
          onFret(name, tag, Objects.requireNonNull(fault.fret()), meant.fret(string));
      case MUTED -> onSilence(name, tag, string, meant, Faults.applied(all, meant));
      case EXTRA ->
          string > bass
              ? new Advice(name + " rang", "start on the " + tuning.labelOf(bass), "Skip " + tag)
              : new Advice(name + " rang", "mute it", "Mute " + tag);
    };
  }

  private static Advice onFret(String name, String tag, int heard, int meant) {
    String finding = name + (heard == 0 ? " is open" : " is on fret " + heard);
    return meant == 0
        ? new Advice(finding, "play it open", tag + " open")
        : new Advice(finding, "press fret " + meant, tag + " fret " + meant);
  }

  private static Advice onSilence(String name, String tag, int string, Shape meant, Shape heard) {
    if (Faults.wasCrossed(string, heard)) {
      return meant.fret(string) == 0
          ? new Advice(name + " is dead", "arch your fingers clear of it", "Free " + tag)
          : new Advice(name + " is dead", "press just behind the fret", "Press " + tag);
    }
    boolean inTheBass = heard.soundingStrings().stream().allMatch(other -> other < string);
    return new Advice(
        name + " did not ring", inTheBass ? "start on it" : "strum right through it", "Hit " + tag);
  }
}
