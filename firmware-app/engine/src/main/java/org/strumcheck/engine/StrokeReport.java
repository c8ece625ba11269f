package org.strumcheck.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordJudge;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.stroke.DirectionFinder;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.SweepTiming;

/** Builds and sends the two events of one stroke: its motion, then all that was heard of it. */
final class StrokeReport {
  private final Gesture gesture;
  private final double time;
  private final @Nullable Target target;
  private final Ears ears;
  private final InputFlaws flaws;
  private final Consumer<Event> events;
  private DirectionFinder.@Nullable Opening opening;
  private @Nullable Motion motion;

  StrokeReport(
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

  /** Sends the motion ahead of the stroke, if the first strings have made it clear. */
  void tryMotion(double now) {
    if (motion == null && !ears.papers().findsDirection() && opening().settled()) {
      send(learntMotion(0, ears.history().end(), now));
    }
  }

  /** Sends the stroke, after its motion if that has not gone yet. */
  void sendStroke(ChordJudge.Reading learnt, boolean pitched, Span span, long limit, double now) {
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
    Optional<Doubt> flaw = flaws.between(span.start(), papers.judgesChords() ? limit : span.end());
    // A voice can pass for two or three strings, but its syllables start too softly for a pick.
    boolean faint = gesture.startOdds() < Gesture.CLEAR_START && notes.size() <= 3;
    StrokeHearing hearing =
        new StrokeHearing(
            evidence,
            reading.heard(),
            flaw.orElse(pitched ? null : Doubt.UNCLEAR),
            faint,
            moved.direction() == Direction.UP);
    Judgement judgement = reading.judgement() == null ? null : hearing.trusted(reading.judgement());
    ChordName chord = pitched ? reading.chord() : null;
    Set<Technique> techniques =
        ears.tone().chord(ears.history(), span, pitched, ears.settings().instrument());
    boolean keepsImprint =
        ears.settings().imprints() && pitched && flaws.between(span.start(), limit).isEmpty();
    Imprint imprint = keepsImprint ? PaperEngines.imprint(ears.history(), span, limit) : null;
    events.accept(
        new Stroke(moved, sweep, chord, frets, judgement, now, techniques, imprint, hearing));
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
