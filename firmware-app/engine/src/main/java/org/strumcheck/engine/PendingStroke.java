package org.strumcheck.engine;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.DirectionEstimator;

/** A stroke that has begun and has not been judged yet. Positions count analysis samples. */
final class PendingStroke {
  static final int MOTION_AGE = Analysis.samples(DirectionEstimator.CLIP_SECONDS);
  static final int VERDICT_AGE = Analysis.samples(ChordFeatures.CLIP_SECONDS);

  /** The end of a dropout looks like an attack, and may be found this many seconds late. */
  private static final double LOSS_MARGIN = 0.03;

  private record Movement(Motion motion, DirectionEstimator.Estimate estimate) {}

  private final SampleHistory history;
  private final long start;
  private final double time;
  private final @Nullable Target target;
  private final PaperEngines engines;
  private final Consumer<Event> events;
  private @Nullable Movement movement;
  private boolean samplesLost;

  PendingStroke(
      SampleHistory history,
      long start,
      double time,
      @Nullable Target target,
      PaperEngines engines,
      Consumer<Event> events) {
    this.history = history;
    this.start = start;
    this.time = time;
    this.target = target;
    this.engines = engines;
    this.events = events;
  }

  long age(long now) {
    return now - start;
  }

  void noteLossUntil(double seconds) {
    samplesLost |= seconds > time - LOSS_MARGIN;
  }

  /** Sends the motion, unless it has been sent. */
  void sendMotion(long end, double now) {
    moved(end, now);
  }

  void sendStroke(long end, double now, boolean clipped) {
    Movement moved = moved(end, now);
    ListenerSettings settings = engines.settings();
    Shape heard = samplesLost ? null : engines.fingering(clip(start, end), target);
    Shape frets = settings.instrument() == Instrument.GUITAR ? heard : null;
    ChordName chord =
        heard == null ? null : ChordLibrary.nameOf(heard, settings.fretboard()).orElse(null);
    Sweep sweep =
        new Sweep(
            Math.max(2, moved.estimate().noteCount()),
            moved.estimate().notesPerSecond(),
            null,
            frets == null ? List.of() : frets.soundingStrings());
    Judgement judgement = target == null ? null : judge(target, heard, clipped);
    events.accept(new Stroke(moved.motion(), sweep, chord, frets, judgement, now));
  }

  private Movement moved(long end, double now) {
    if (movement == null) {
      long from = start - Analysis.samples(DirectionEstimator.LEAD_SECONDS);
      DirectionEstimator.Estimate estimate = engines.direction(clip(from, end));
      Motion motion =
          samplesLost
              ? new Motion(time, Direction.UNSURE, 0.5, now)
              : new Motion(time, estimate.direction(), estimate.confidence(), now);
      movement = new Movement(motion, estimate);
      events.accept(motion);
    }
    return movement;
  }

  private Judgement judge(Target meant, @Nullable Shape heard, boolean clipped) {
    if (samplesLost) {
      return Verdicts.unsure(meant, Doubt.LOST_SAMPLES);
    }
    if (clipped || heard == null) {
      return Verdicts.unsure(meant, clipped ? Doubt.CLIPPING : Doubt.UNCLEAR);
    }
    ListenerSettings settings = engines.settings();
    return Verdicts.judge(meant, heard, settings.fretboard(), settings.strictness());
  }

  private float[] clip(long from, long end) {
    float[] clip = new float[(int) (end - from)];
    history.copy(from, clip, clip.length);
    return clip;
  }
}
