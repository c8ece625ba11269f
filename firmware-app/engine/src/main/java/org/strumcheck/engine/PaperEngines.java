package org.strumcheck.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordJudge;
import org.strumcheck.engine.chord.Judgeable;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.Candidates;
import org.strumcheck.engine.paper.ChordFeatures;
import org.strumcheck.engine.paper.ChordMatcher;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.DirectionEstimator;

/** The papers' methods, which answer in place of the learnt ones where the settings choose them. */
final class PaperEngines {

  /** What the direction paper makes of a stroke. */
  record Movement(DirectionEstimator.Estimate estimate) {
    Motion motion(double time, double now) {
      return new Motion(time, estimate.direction(), estimate.confidence(), now);
    }

    Sweep sweep(List<Integer> strings) {
      return new Sweep(Math.max(2, estimate.noteCount()), estimate.notesPerSecond(), null, strings);
    }
  }

  private final ListenerSettings settings;
  private @Nullable ChordMatcher matcher;
  private @Nullable DirectionEstimator directions;
  private @Nullable Target candidatesTarget;
  private List<Shape> candidates = List.of();
  private TaughtReferences taught = TaughtReferences.NONE;

  PaperEngines(ListenerSettings settings) {
    this.settings = settings;
  }

  boolean judgesChords() {
    return settings.chordEngine() != ChordEngine.LEARNT;
  }

  boolean findsDirection() {
    return settings.directionEngine() != DirectionEngine.LEARNT;
  }

  /** How much of a stroke the chosen methods want to hear. */
  int samplesNeeded() {
    return Analysis.samples(
        judgesChords() || settings.imprints()
            ? ChordFeatures.CLIP_SECONDS
            : findsDirection() ? DirectionEstimator.CLIP_SECONDS : 0);
  }

  Movement movement(SampleHistory history, Span span, long limit) {
    if (directions == null) {
      directions = new DirectionEstimator();
    }
    long from = span.start() - Analysis.samples(DirectionEstimator.LEAD_SECONDS);
    long end =
        Math.max(span.start() + Analysis.samples(DirectionEstimator.CLIP_SECONDS), span.end());
    float[] clip = clip(history, from, Math.min(limit, end));
    return new Movement(
        directions.estimate(clip, settings.instrument(), settings.directionEngine()));
  }

  /** The learnt reading with the paper's fingering, name and verdict in place of its own. */
  ChordJudge.Reading reread(
      ChordJudge.Reading learnt,
      SampleHistory history,
      Span span,
      long limit,
      @Nullable Target target) {
    Fretboard fretboard = settings.fretboard();
    Shape heard = fingering(clip(history, span.start(), limit), target);
    Judgeable fingering = new Judgeable.Fingering(heard, fretboard, settings.strictness());
    return new ChordJudge.Reading(
        learnt.evidence(),
        heard,
        ChordLibrary.nameOf(heard, fretboard).orElse(null),
        target == null ? null : fingering.against(target),
        fingering);
  }

  /** Null if the next stroke came too soon. */
  static @Nullable Imprint imprint(SampleHistory history, Span span, long limit) {
    float[] clip = clip(history, span.start(), limit);
    return clip.length < Analysis.samples(ChordFeatures.CLIP_SECONDS)
        ? null
        : new Imprint(
            new ChordFeatures(ChordParameters.PHAT).of(clip),
            new ChordFeatures(ChordParameters.LPC).of(clip));
  }

  /** Silence if the clip is too short to tell. */
  private Shape fingering(float[] clip, @Nullable Target target) {
    if (matcher == null) {
      ChordParameters parameters = ChordParameters.bestFor(settings.chordEngine());
      matcher = ChordMatcher.shared(parameters, settings.fretboard(), settings.a4());
    }
    if (clip.length < matcher.shortestClip()) {
      return Shape.SILENCE;
    }
    if (candidates.isEmpty() || !Objects.equals(target, candidatesTarget)) {
      candidates = Candidates.of(target, settings.fretboard());
      taught = TaughtReferences.of(target, settings);
      candidatesTarget = target;
    }
    return taught.nearest(settings.chordEngine(), matcher, clip, candidates);
  }

  private static float[] clip(SampleHistory history, long from, long end) {
    float[] clip = new float[(int) (end - from)];
    history.copy(from, clip, clip.length);
    return clip;
  }
}
