package org.strumcheck.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordJudge;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.stroke.DirectionFinder;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.OrderFeatures;
import org.strumcheck.engine.stroke.SweepTiming;

/**
 * A gesture that has begun and has not been judged yet. It decides when enough has been heard, and
 * whether the gesture was a stroke at all. Positions count analysis samples; odds are log-odds.
 */
final class PendingStroke {
  /**
   * The longest wait for a sweep's next string, with the time that the tracker takes to hear it.
   */
  private static final int PATIENCE = Analysis.samples(0.36);

  /** The next stroke's pick lands on the strings a little before they sound. */
  private static final int BEFORE_NEXT = Analysis.samples(0.005);

  /** Plainly a single note, so its pitches need not be weighed. */
  private static final double NO_STRUM = -4;

  /** How far the pitch network's second note can overrule the tracker's doubts. */
  private static final double MOST_FOR_SECOND_NOTE = 5;

  /** A start fainter than this needs pitches to back it. */
  private static final double CLEAR_START = 0.5;

  private static final int LONGEST_RUN_UP = Analysis.samples(0.3);
  private static final double RUN_UP_SHARE = 0.25;
  private static final double RUN_UP_SHARE_AFTER_SILENCE = 0.4;

  private final Gesture gesture;
  private final double time;
  private final @Nullable Target target;
  private final Ears ears;
  private final InputFlaws flaws;
  private final Consumer<Event> events;
  private DirectionFinder.@Nullable Opening opening;
  private @Nullable Motion motion;

  PendingStroke(
      Gesture gesture,
      double time,
      @Nullable Target target,
      Ears ears,
      InputFlaws flaws,
      Consumer<Event> events) {
    this.gesture = gesture;
    this.time = time;
    this.target = target;
    this.ears = ears;
    this.flaws = flaws;
    this.events = events;
  }

  /** The next position at which the direction could be told. */
  long motionDue() {
    return gesture.start() + OrderFeatures.SPAN;
  }

  /** Sends the motion, if this is a stroke and its direction is clear by now. */
  void tryMotion(double now) {
    boolean due = motion == null && ears.history().end() >= motionDue();
    if (due && !ears.papers().findsDirection() && isPlainlyAStroke() && opening().settled()) {
      send(learntMotion(0, ears.history().end(), now));
    }
  }

  private boolean isPlainlyAStroke() {
    return gesture.strumOdds() > 0 && gesture.startOdds() > 0;
  }

  /** Whether the last string has rung for long enough. */
  boolean isRipe() {
    long position = ears.history().end();
    boolean mayGrow = gesture.maySweepOn() || gesture.strumOdds() < 0;
    return position - gesture.lastString() >= (mayGrow ? PATIENCE : PitchFeatures.RING)
        && position - gesture.start() >= ears.papers().samplesNeeded();
  }

  /**
   * Judges what was heard before position {@code limit}, and sends it if it was a stroke.
   *
   * @return whether it was
   */
  boolean close(long limit, double now) {
    if (gesture.strumOdds() < NO_STRUM || isRunUp(limit)) {
      return false;
    }
    long end = Math.min(gesture.lastString() + PitchFeatures.RING, limit - BEFORE_NEXT);
    Span span = new Span(gesture.start(), Math.min(gesture.lastString(), end), end);
    ChordJudge.Reading reading = ears.chords().read(ears.history(), span, target, ears.settings());
    double secondNote = reading.evidence().oddsOfNote(2);
    if (gesture.scratchOdds() > 0 && secondNote < 0) {
      if (Math.min(gesture.startOdds() - CLEAR_START, gesture.strumOdds()) > 0) {
        events.accept(stroke(reading, false, span, limit, now));
        return true;
      }
    } else if (Math.min(2 * (gesture.startOdds() - CLEAR_START), gesture.strumOdds())
            + Math.min(MOST_FOR_SECOND_NOTE, secondNote)
        > 0) {
      events.accept(stroke(reading, secondNote > -1, span, limit, now));
      return true;
    }
    return false;
  }

  /**
   * A faint sound just before a much louder stroke is the hand finding the strings. Out of silence
   * it need not be as faint, since there is no rhythm for it to be a light stroke of.
   */
  private boolean isRunUp(long limit) {
    long start = gesture.start();
    if (limit - start >= LONGEST_RUN_UP) {
      return false;
    }
    float own = flaws.peak(start, limit - FrameFeatures.HOP);
    float before = flaws.peak(Math.max(0, start - LONGEST_RUN_UP), start - 3L * FrameFeatures.HOP);
    double share = before < RUN_UP_SHARE * own ? RUN_UP_SHARE_AFTER_SILENCE : RUN_UP_SHARE;
    return own < share * flaws.peak(limit, ears.history().end());
  }

  private Stroke stroke(
      ChordJudge.Reading learnt, boolean pitched, Span span, long limit, double now) {
    PaperEngines papers = ears.papers();
    ChordJudge.Reading reading =
        papers.judgesChords() ? papers.reread(learnt, ears.history(), span, limit, target) : learnt;
    boolean guitar = ears.settings().instrument() == Instrument.GUITAR;
    Shape frets =
        guitar && pitched && !reading.frets().equals(Shape.SILENCE) ? reading.frets() : null;
    Evidence evidence = learnt.evidence();
    List<Pitch> notes = pitched ? evidence.notes() : List.of();
    SweepTiming timing =
        new SweepTiming(
            notes.stream().map(evidence::onset).toList(),
            Analysis.seconds(span.lastString() - span.start()));
    List<Integer> strings = frets == null ? List.of() : frets.soundingStrings();
    Sweep sweep = new Sweep(notes.size(), timing.notesPerSecond(), timing.evenness(), strings);
    Motion moved = motion;
    if (papers.findsDirection()) {
      PaperEngines.Movement movement = papers.movement(ears.history(), span, limit);
      moved = send(movement.motion(time, now));
      sweep = movement.sweep(strings);
    } else if (moved == null) {
      moved = send(learntMotion(opening().settled() ? 0 : timing.downOdds(), span.end(), now));
    }
    Judgement judgement = reading.judgement();
    Optional<Doubt> doubt = flaws.between(span.start(), papers.judgesChords() ? limit : span.end());
    // A voice can pass for two or three strings, but its syllables start too softly for a pick.
    boolean shaky =
        judgement != null
            && judgement.verdict() == Verdict.WRONG
            && gesture.startOdds() < CLEAR_START
            && notes.size() <= 3;
    if (target != null && (doubt.isPresent() || !pitched || shaky)) {
      judgement = Verdicts.unsure(target, doubt.orElse(Doubt.UNCLEAR));
    }
    ChordName chord = pitched ? reading.chord() : null;
    Set<Technique> techniques =
        ears.tone().chord(ears.history(), span, pitched, ears.settings().instrument());
    boolean keepsImprint =
        ears.settings().imprints() && pitched && flaws.between(span.start(), limit).isEmpty();
    Imprint imprint = keepsImprint ? PaperEngines.imprint(ears.history(), span, limit) : null;
    return new Stroke(moved, sweep, chord, frets, judgement, now, techniques, imprint);
  }

  private DirectionFinder.Opening opening() {
    if (opening == null) {
      opening = ears.directions().hear(ears.history(), gesture, ears.settings().a4());
    }
    return opening;
  }

  private Motion learntMotion(double laterOdds, long end, double now) {
    boolean broken = flaws.between(gesture.start(), end).equals(Optional.of(Doubt.LOST_SAMPLES));
    return DirectionFinder.motion(time, broken ? 0 : opening().downOdds() + laterOdds, now);
  }

  private Motion send(Motion found) {
    motion = found;
    events.accept(found);
    return found;
  }
}
