package org.strumcheck.engine.chord;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Voicing;

/** Holds the fingering that was heard against the target. Every chord engine ends here. */
public final class Verdicts {
  private Verdicts() {}

  /**
   * A shape has to be played string for string, and a name in any usual voicing. A note outside the
   * chord, or another chord, is wrong; any other fault is a flaw. A correct stroke has no faults.
   */
  public static Judgement judge(
      Target target, Shape heard, Fretboard fretboard, Leniency leniency) {
    Judgement byTheBook = judge(target, aims(target, fretboard), heard, fretboard, leniency);
    return lenient(byTheBook, fretboard, leniency);
  }

  /** The last step, so that no stroke is forgiven before it is known to be the right chord. */
  static Judgement lenient(Judgement byTheBook, Fretboard fretboard, Leniency leniency) {
    return leniency == Leniency.SLIPS ? Teacher.review(byTheBook, fretboard) : byTheBook;
  }

  /** The shapes that play a target, easiest first. */
  static List<Shape> aims(Target target, Fretboard fretboard) {
    if (target instanceof Shape shape) {
      return List.of(shape);
    }
    List<Voicing> voicings = ChordLibrary.voicings((ChordName) target, fretboard);
    return new AbstractList<>() {
      @Override
      public Shape get(int index) {
        return voicings.get(index).shape();
      }

      @Override
      public int size() {
        return voicings.size();
      }
    };
  }

  /** For a judge that has the target's {@link #aims}, and will call {@link #lenient} itself. */
  static Judgement judge(
      Target target, List<Shape> aims, Shape heard, Fretboard fretboard, Leniency leniency) {
    if (heard.equals(Shape.SILENCE)) {
      return unsure(target, Doubt.UNCLEAR);
    }
    return target instanceof Shape shape
        ? judgeShape(shape, heard, fretboard, leniency)
        : judgeName((ChordName) target, aims, heard, fretboard, leniency);
  }

  /** Blames nobody, and says why. */
  public static Judgement unsure(Target target, Doubt doubt) {
    Shape meant = target instanceof Shape shape ? shape : null;
    return new Judgement(target, Verdict.UNSURE, meant, List.of(), doubt, Sentences.about(doubt));
  }

  /** The same stroke, knowing that it was another chord. */
  static Judgement anotherChord(Judgement judged, ChordName heard) {
    return faulty(
        judged.target(), Verdict.WRONG, judged.meant(), judged.faults(), Sentences.thatWas(heard));
  }

  /** The same stroke, knowing that one string is out of tune. Right fingers stay right. */
  static Judgement outOfTune(Judgement judged, int string, Fretboard fretboard) {
    String sentence = Sentences.tune(string, fretboard);
    Target target = judged.target();
    return judged.verdict() == Verdict.CORRECT
        ? new Judgement(target, Verdict.CORRECT, judged.meant(), List.of(), null, sentence)
        : new Judgement(
            target, Verdict.UNSURE, judged.meant(), List.of(), Doubt.OUT_OF_TUNE, sentence);
  }

  private static Judgement judgeShape(
      Shape meant, Shape heard, Fretboard fretboard, Leniency leniency) {
    List<Fault> faults = Faults.between(meant, heard, leniency);
    if (faults.isEmpty() || soundAlike(meant, heard, fretboard)) {
      return correct(meant, meant);
    }
    Optional<ChordName> chord = ChordLibrary.nameOf(meant, fretboard);
    List<PitchClass> written = notesOf(meant, fretboard);
    List<Fault> foreign =
        Faults.foreign(
            faults,
            fretboard,
            note -> written.contains(note) || chord.filter(c -> c.contains(note)).isPresent());

    // Dead strings only flaw a shape, so ask what the hand would have played had they rung.
    List<Pitch> held = fretboard.pitches(Faults.withMutedStringsRinging(meant, heard));
    boolean anotherChord = chord.filter(c -> !c.isSpeltBy(held)).isPresent();
    if (foreign.isEmpty() && !anotherChord) {
      return faulty(meant, Verdict.FLAWED, meant, faults, advice(faults, meant, fretboard));
    }
    String sentence =
        ChordLibrary.nameOf(heard, fretboard)
            .filter(name -> faults.size() > 1)
            .map(Sentences::thatWas)
            .orElseGet(() -> advice(foreign.isEmpty() ? faults : foreign, meant, fretboard));
    return faulty(meant, Verdict.WRONG, meant, faults, sentence);
  }

  private static Judgement judgeName(
      ChordName chord, List<Shape> voicings, Shape heard, Fretboard fretboard, Leniency leniency) {
    Shape meant = nearest(voicings, heard, leniency);
    List<Fault> faults = meant == null ? List.of() : Faults.between(meant, heard, leniency);
    List<Pitch> pitches = fretboard.pitches(heard);
    boolean spelt = chord.isSpeltBy(pitches);
    boolean onItsBass = Collections.min(pitches).pitchClass().equals(chord.bass());
    boolean ownShape = meant == null || Faults.hasWrongFret(meant, heard);
    if ((meant != null && faults.isEmpty()) || (spelt && onItsBass && ownShape)) {
      return correct(chord, meant);
    }
    // Dead or stray strings on the right grip may spell another chord, but the hand is not on one.
    Optional<ChordName> other = !spelt && ownShape ? ChordName.of(pitches) : Optional.empty();
    if (other.isPresent()) {
      return faulty(chord, Verdict.WRONG, meant, faults, Sentences.thatWas(other.get()));
    }
    // A usual grip may hold a note outside its name, as 320013 does for Gsus4.
    List<PitchClass> gripped = meant == null ? List.of() : notesOf(meant, fretboard);
    Predicate<PitchClass> belongs = note -> chord.contains(note) || gripped.contains(note);
    boolean inChord = notesOf(heard, fretboard).stream().allMatch(belongs);
    Verdict verdict = inChord ? Verdict.FLAWED : Verdict.WRONG;
    if (meant == null) {
      return faulty(chord, verdict, null, faults, Sentences.notQuite(chord));
    }
    List<Fault> worst = inChord ? faults : Faults.foreign(faults, fretboard, belongs);
    return faulty(chord, verdict, meant, faults, advice(worst, meant, fretboard));
  }

  static List<PitchClass> notesOf(Shape shape, Fretboard fretboard) {
    List<PitchClass> notes = new ArrayList<>(Shape.STRINGS);
    fretboard.pitches(shape).forEach(pitch -> notes.add(pitch.pitchClass()));
    return notes;
  }

  private static String advice(List<Fault> faults, Shape meant, Fretboard fretboard) {
    return Advice.onWorst(faults, meant, fretboard.tuning()).sentence();
  }

  /** Of equally near voicings the library's first, which is the easiest. */
  private static @Nullable Shape nearest(List<Shape> voicings, Shape heard, Leniency leniency) {
    Shape nearest = null;
    for (Shape shape : voicings) {
      nearest = nearest == null || isNearer(shape, nearest, heard, leniency) ? shape : nearest;
    }
    return nearest;
  }

  private static boolean isNearer(Shape one, Shape other, Shape heard, Leniency leniency) {
    int lead = Faults.distance(other, heard, leniency) - Faults.distance(one, heard, leniency);
    return lead > 0
        || (lead == 0 && leniency != Leniency.NONE && isNearer(one, other, heard, Leniency.NONE));
  }

  /** The same pitches on other strings: no listener can blame that. */
  private static boolean soundAlike(Shape one, Shape other, Fretboard fretboard) {
    List<Pitch> sorted = fretboard.pitches(one).stream().sorted().toList();
    return sorted.equals(fretboard.pitches(other).stream().sorted().toList());
  }

  public static Judgement correct(Target target, @Nullable Shape meant) {
    return new Judgement(target, Verdict.CORRECT, meant, List.of(), null, Sentences.CORRECT);
  }

  public static Judgement faulty(
      Target target, Verdict verdict, @Nullable Shape meant, List<Fault> faults, String sentence) {
    return new Judgement(target, verdict, meant, faults, null, sentence);
  }
}
