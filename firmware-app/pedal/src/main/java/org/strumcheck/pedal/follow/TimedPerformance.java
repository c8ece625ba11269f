package org.strumcheck.pedal.follow;

import java.util.HashMap;
import java.util.Map;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;

/** A song played to a beat: the clock gives the place, and strokes are marked as in following. */
public final class TimedPerformance {
  /** In log-likelihood. A triad that fits this much better than the written chord is another. */
  private static final double CLEARLY_ANOTHER = 4;

  private final Fretboard fretboard;
  private final Marking marking;
  private final Pace pace = new Pace();
  private final Map<Target, ChordModel> models = new HashMap<>();

  /**
   * What the song asks for as a stroke is played.
   *
   * @param leaving whether a change is so near that the hand may lift, or push the next chord
   */
  public record Due(int step, Target chord, Target next, boolean leaving) {}

  public TimedPerformance(ListenerSettings settings) {
    fretboard = settings.fretboard();
    marking = new Marking(settings.strictness());
  }

  public Judgement struck(double time, Hearing hearing, Due due) {
    StruckNotes notes = new StruckNotes(hearing, fretboard);
    pace.struck(time);
    Judgement judged = hearing.against(due.chord);
    if (notes.pitches().size() < 2) {
      return judged;
    }
    ChordModel written = model(due.chord);
    boolean passing = pace.inRhythm() && written.allowsInPassing(notes, model(due.next));
    boolean mayBeLeaving =
        due.leaving && (passing || hearing.against(due.next).verdict() != Verdict.WRONG);
    if (mayBeLeaving && judged.verdict() != Verdict.CORRECT) {
      return Verdicts.unsure(due.chord, Doubt.UNCLEAR);
    }
    double fit = written.fit(notes);
    boolean held = Follower.TRIADS.stream().allMatch(t -> t.fit(notes) < fit + CLEARLY_ANOTHER);
    return marking.mark(
        judged,
        new Marking.Context(
            new Position(due.step, held), written.allowsAsColour(notes), passing, pace.inRhythm()));
  }

  private ChordModel model(Target chord) {
    return models.computeIfAbsent(chord, target -> new ChordModel(target, fretboard));
  }
}
