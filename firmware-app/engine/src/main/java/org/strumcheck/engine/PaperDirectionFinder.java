package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.paper.DirectionEstimator;
import org.strumcheck.engine.paper.DirectionMethod;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.SweepTiming;

/** The linear classifiers of Barbancho and others, with their own count and speed of the notes. */
final class PaperDirectionFinder implements DirectionFinder {
  private final DirectionEstimator estimator = new DirectionEstimator();
  private final DirectionMethod method;
  private final Instrument instrument;

  PaperDirectionFinder(DirectionMethod method, Instrument instrument) {
    this.method = method;
    this.instrument = instrument;
  }

  @Override
  public int samplesNeeded() {
    return Analysis.samples(DirectionEstimator.CLIP_SECONDS);
  }

  @Override
  public @Nullable Movement early(Gesture gesture) {
    return null;
  }

  @Override
  public Finding whole(Gesture gesture, StrokeSound stroke, Sweep sweep, SweepTiming timing) {
    long from = stroke.span().start() - Analysis.samples(DirectionEstimator.LEAD_SECONDS);
    long end = Math.max(stroke.span().start() + samplesNeeded(), stroke.span().end());
    DirectionEstimator.Estimate estimate =
        estimator.estimate(stroke.clip(from, Math.min(stroke.limit(), end)), instrument, method);
    return new Finding(
        new Movement(estimate.direction(), estimate.confidence()),
        new Sweep(
            Math.max(2, estimate.noteCount()), estimate.notesPerSecond(), null, sweep.strings()));
  }
}
