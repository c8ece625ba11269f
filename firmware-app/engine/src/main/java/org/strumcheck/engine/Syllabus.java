package org.strumcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.paper.Candidates;

/**
 * What has to be taught before takes of a shape are used. Takes of the right shape alone would draw
 * its mistakes to them, since one guitar's chords are more alike than one chord on two guitars.
 */
public final class Syllabus {
  /** Of each fingering. Teaching was measured with this many. */
  public static final int TAKES = 3;

  private Syllabus() {}

  /** The right shape, then those of its usual mistakes that sound different. */
  public static List<Shape> of(Shape right, Fretboard fretboard) {
    Stream<Shape> mistakes =
        Candidates.mistakesOn(right).stream()
            .filter(
                mistake ->
                    Verdicts.judge(right, mistake, fretboard, Leniency.NONE).verdict()
                        != Verdict.CORRECT);
    return Stream.concat(Stream.of(right), mistakes).toList();
  }

  /** The takes of a syllabus; none unless each of its fingerings has been taught in full. */
  public static List<TaughtTake> takesIfComplete(
      List<Shape> syllabus, Fretboard fretboard, List<TaughtTake> taught) {
    List<TaughtTake> takes = new ArrayList<>();
    for (Shape shape : syllabus) {
      List<TaughtTake> own = taught.stream().filter(take -> take.isOf(fretboard, shape)).toList();
      if (own.size() < TAKES) {
        return List.of();
      }
      takes.addAll(own);
    }
    return takes;
  }
}
