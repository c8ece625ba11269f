package org.strumcheck.pedal.drill.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;

/**
 * The right chords that were played, and how clean they were.
 *
 * @param flaws why the others were not clean, commonest first
 */
public record ChangeCount(int played, int clean, List<Flaw> flaws) {
  static final ChangeCount NONE = new ChangeCount(0, 0, List.of());

  /** What the player was told about a chord, and how often. */
  public record Flaw(String chord, String sentence, int times) {}

  ChangeCount plus(String chord, Judgement judged) {
    if (judged.verdict() == Verdict.CORRECT) {
      return new ChangeCount(played + 1, clean + 1, flaws);
    }
    List<Flaw> all = new ArrayList<>();
    int times = 1;
    for (Flaw flaw : flaws) {
      if (flaw.chord.equals(chord) && flaw.sentence.equals(judged.sentence())) {
        times += flaw.times;
      } else {
        all.add(flaw);
      }
    }
    all.add(new Flaw(chord, judged.sentence(), times));
    all.sort(Comparator.comparingInt(Flaw::times).reversed());
    return new ChangeCount(played + 1, clean, List.copyOf(all));
  }
}
