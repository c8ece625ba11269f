package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;

/** Stops the player for what spoils the chord, and lets the rest go. */
public final class Teacher {
  /** In semitones above the root: the third, or else what stands in for it. */
  private static final List<Integer> CHARACTER = List.of(4, 3, 5, 2, 7);

  private Teacher() {}

  /** Passes a strictly flawed stroke that has the root and third, and no dead string. */
  public static Judgement review(Judgement strict, Fretboard fretboard) {
    Shape meant = strict.meant();
    if (strict.verdict() != Verdict.FLAWED || meant == null || hasDeadString(strict)) {
      return strict;
    }
    List<PitchClass> heard = Verdicts.notesOf(Faults.applied(strict.faults(), meant), fretboard);
    ChordName chord = ChordLibrary.nameOf(strict.target(), fretboard).orElse(null);
    List<PitchClass> lacking =
        new ArrayList<>(chord == null ? Verdicts.notesOf(meant, fretboard) : rootAndThird(chord));
    lacking.removeAll(heard);
    if (lacking.isEmpty()) {
      return passed(strict, strict.faults());
    }
    for (int string : meant.soundingStrings()) {
      if (chord != null
          && lacking.contains(fretboard.pitch(string, meant.fret(string)).pitchClass())) {
        String sentence = Sentences.tooLittle(chord, string, fretboard);
        return new Judgement(
            strict.target(), Verdict.FLAWED, meant, strict.faults(), null, sentence);
      }
    }
    return strict;
  }

  /** A stroke that passed, knowing that it went up: missing the bass is then not even a slip. */
  public static Judgement ofUpStroke(Judgement passed) {
    Shape heard = Faults.applied(passed.slips(), Objects.requireNonNull(passed.meant()));
    int thickest = heard.soundingStrings().get(0);
    return passed(passed, passed.slips().stream().filter(s -> s.string() <= thickest).toList());
  }

  private static Judgement passed(Judgement judged, List<Fault> slips) {
    return new Judgement(
        judged.target(),
        Verdict.CORRECT,
        judged.meant(),
        List.of(),
        null,
        Sentences.CORRECT,
        slips);
  }

  /** Whether a string inside the sweep did not sound. */
  public static boolean hasDeadString(Judgement judged) {
    Shape meant = judged.meant();
    if (meant == null) {
      return false;
    }
    Shape heard = Faults.applied(judged.faults(), meant);
    return judged.faults().stream()
        .anyMatch(f -> f.kind() == Fault.Kind.MUTED && Faults.wasCrossed(f.string(), heard));
  }

  /**
   * Whether the hand was on the shape that the faults refer to, bar one finger. The faults of
   * another chord say nothing about any string.
   */
  public static boolean isNear(Judgement judged) {
    long misplaced =
        judged.faults().stream().filter(f -> f.kind() == Fault.Kind.WRONG_FRET).count();
    return judged.meant() != null
        && (judged.verdict() != Verdict.WRONG || (misplaced <= 1 && judged.faults().size() <= 3));
  }

  /** The two notes that make a chord what it is. */
  private static List<PitchClass> rootAndThird(ChordName chord) {
    ChordName plain = chord.over(chord.root());
    PitchClass third =
        CHARACTER.stream().map(chord.root()::plus).filter(plain::needs).findFirst().orElseThrow();
    return List.of(chord.root(), third);
  }
}
