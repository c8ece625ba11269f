package org.strumcheck.pedal.follow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;

/** A song being played: strokes in, and out come the place, each stroke's mark and the results. */
public final class Performance {
  private final List<Target> chords;
  private final Fretboard fretboard;
  private final Follower follower;
  private final Marking marking;
  private final Ledger ledger;
  private final Pace pace = new Pace();

  /**
   * Waits at a step.
   *
   * @param results gets one for each chord that is played, a change or two later
   */
  public Performance(
      List<Target> chords, ListenerSettings settings, int step, Consumer<PlayedChord> results) {
    this.chords = List.copyOf(chords);
    fretboard = settings.fretboard();
    Map<Target, ChordModel> models = new HashMap<>();
    chords.forEach(chord -> models.computeIfAbsent(chord, c -> new ChordModel(c, fretboard)));
    follower = new Follower(chords.stream().map(models::get).toList(), step);
    marking = new Marking(settings.strictness());
    ledger = new Ledger(results);
  }

  public Position position() {
    return follower.position();
  }

  /**
   * Moves to where the stroke seems to belong, and judges it there. One without pitches, such as a
   * muted scratch, moves nothing, and nor does one that was too quiet to blame.
   */
  public Judgement struck(double time, Hearing hearing) {
    StruckNotes notes = new StruckNotes(hearing, fretboard);
    pace.struck(time);
    Judgement here = hearing.against(chords.get(position().step() % chords.size()));
    if (notes.pitches().size() < 2 && here.verdict() == Verdict.CORRECT) {
      // Strings that are struck again may be heard as only ringing on. A green stroke must count.
      notes = StruckNotes.ringing(hearing, fretboard);
    }
    if (notes.pitches().size() < 2 || here.doubt() == Doubt.TOO_QUIET) {
      return here;
    }
    follower.struck(notes, pace);
    int step = position().step();
    ChordModel written = follower.chordAt(step);
    Marking.Context context =
        new Marking.Context(
            position(),
            written.allowsAsColour(notes),
            pace.inRhythm() && written.allowsInPassing(notes, follower.chordAt(step + 1)),
            pace.inRhythm());
    Judgement marked = marking.mark(hearing.against(chords.get(step % chords.size())), context);
    ledger.add(time, marked, follower.trail());
    return marked;
  }

  /** Hands over the results that were waiting for hindsight. Playing may go on afterwards. */
  public void settle() {
    ledger.settle();
  }
}
