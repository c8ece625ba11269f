package org.strumcheck.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.Candidates;
import org.strumcheck.engine.paper.ChordMatcher;
import org.strumcheck.engine.paper.ChordParameters;
import org.strumcheck.engine.paper.DirectionEstimator;

/** The papers' methods, set up for one {@link ListenerSettings}. */
final class PaperEngines {
  private static final DirectionEstimator DIRECTIONS = new DirectionEstimator();

  private final ListenerSettings settings;
  private final ChordMatcher matcher;
  private @Nullable Target candidatesTarget;
  private List<Shape> candidates = List.of();

  PaperEngines(ListenerSettings settings) {
    this.settings = settings;
    matcher =
        ChordMatcher.shared(
            ChordParameters.bestFor(settings.chordEngine()), settings.fretboard(), settings.a4());
  }

  ListenerSettings settings() {
    return settings;
  }

  DirectionEstimator.Estimate direction(float[] clip) {
    return DIRECTIONS.estimate(clip, settings.instrument(), settings.directionEngine());
  }

  /** Null if the clip is too short to tell. */
  @Nullable Shape fingering(float[] clip, @Nullable Target target) {
    if (clip.length < matcher.shortestClip()) {
      return null;
    }
    if (candidates.isEmpty() || !Objects.equals(target, candidatesTarget)) {
      candidates = Candidates.of(target, settings.fretboard());
      candidatesTarget = target;
    }
    return matcher.nearest(clip, candidates);
  }
}
