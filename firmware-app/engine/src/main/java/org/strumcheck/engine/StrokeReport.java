package org.strumcheck.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.SweepTiming;

/** Builds and sends the two events of one stroke: its motion, then all that was heard of it. */
final class StrokeReport {
  private final Gesture gesture;
  private final double time;
  private final @Nullable Target target;
  private final Analysers analysers;
  private final InputFlaws flaws;
  private final Consumer<Event> events;
  private @Nullable Motion motion;

  StrokeReport(
      Gesture gesture,
      double time,
      @Nullable Target target,
      Analysers analysers,
      Consumer<Event> events) {
    this.gesture = gesture;
    this.time = time;
    this.target = target;
    this.analysers = analysers;
    this.events = events;
    flaws = analysers.shared().flaws();
  }

  /**
   * Sends the motion ahead of the stroke, if the first strings have made it clear, and says whether
   * it did.
   */
  boolean tryMotion(double now) {
    DirectionFinder.Movement early = motion == null ? analysers.directions().early(gesture) : null;
    if (early != null) {
      send(early, now);
    }
    return early != null;
  }

  ChordReading read(StrokeSound stroke) {
    return analysers.judge().read(stroke, target);
  }

  /** Sends the stroke, after its motion if that has not gone yet. */
  void sendStroke(StrokeSound stroke, ChordReading reading, boolean pitched, double now) {
    Instrument instrument = analysers.settings().instrument();
    boolean fretted =
        instrument == Instrument.GUITAR && pitched && !reading.shape().equals(Shape.SILENCE);
    Shape shape = fretted ? reading.shape() : null;
    List<Pitch> notes = pitched ? reading.evidence().notes() : List.of();
    Span span = stroke.span();
    SweepTiming timing =
        new SweepTiming(
            notes.stream().map(reading.evidence()::onset).toList(),
            Analysis.seconds(span.lastString() - span.start()));
    List<Integer> strings = shape == null ? List.of() : shape.soundingStrings();
    Sweep sweep = new Sweep(notes.size(), timing.notesPerSecond(), timing.evenness(), strings);
    DirectionFinder.Finding found = analysers.directions().whole(gesture, stroke, sweep, timing);
    Motion moved = motion == null ? send(found.movement(), now) : motion;

    Optional<Doubt> flaw = flaws.between(span.start(), analysers.judge().hearsUntil(stroke));
    if (analysers.settings().strictness() == Strictness.TEACHER
        && flaws.isMurmur(span.start(), span.end())) {
      flaw = flaw.or(() -> Optional.of(Doubt.TOO_QUIET));
    }
    // A voice can pass for two or three strings, but its syllables start too softly for a pick.
    boolean faint = gesture.startOdds() < Gesture.CLEAR_START && notes.size() <= 3;
    StrokeHearing hearing =
        new StrokeHearing(
            reading.evidence(),
            reading.heard(),
            flaw.orElse(pitched ? null : Doubt.UNCLEAR),
            faint,
            moved.direction() == Direction.UP,
            stroke.pitches(),
            found.clues());
    events.accept(
        new Stroke(
            moved,
            found.sweep(),
            pitched ? reading.chord() : null,
            shape,
            reading.judgement() == null ? null : hearing.trusted(reading.judgement()),
            now,
            analysers.shared().tone().chord(stroke.history(), span, pitched, instrument),
            pitched ? imprint(stroke) : null,
            hearing));
  }

  private @Nullable Imprint imprint(StrokeSound stroke) {
    boolean wanted =
        analysers.settings().imprints()
            && flaws.between(stroke.span().start(), stroke.limit()).isEmpty();
    return wanted ? PaperChordJudge.imprint(stroke) : null;
  }

  private Motion send(DirectionFinder.Movement movement, double now) {
    Motion found = new Motion(time, movement.direction(), movement.confidence(), now);
    motion = found;
    events.accept(found);
    return found;
  }
}
