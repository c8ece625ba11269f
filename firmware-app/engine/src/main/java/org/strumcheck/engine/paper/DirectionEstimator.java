package org.strumcheck.engine.paper;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Instrument;

/**
 * The whole system of Barbancho and others. Their UP, from low pitch to high, is what guitarists
 * and this class call {@link Direction#DOWN}. Safe for any thread.
 */
public final class DirectionEstimator {
  /** The models were fitted on clips that start this long before the stroke. */
  public static final double LEAD_SECONDS = 0.02;

  /** Those clips last this long after it, or longer if the sweep is slow. */
  public static final double CLIP_SECONDS = 0.3;

  /**
   * What was heard of one stroke.
   *
   * @param confidence the chance that the direction is right, from 0.5 to 1
   * @param notesPerSecond null if only one note was found
   */
  public record Estimate(
      Direction direction, double confidence, int noteCount, @Nullable Double notesPerSecond) {}

  private final DirectionModels models;

  public DirectionEstimator() {
    this(DirectionModels.shipped());
  }

  public DirectionEstimator(DirectionModels models) {
    this.models = models;
  }

  /** Hears a clip that starts just before the stroke. Only silence is unsure. */
  public Estimate estimate(float[] clip, Instrument instrument, DirectionMethod method) {
    if (IntStream.range(0, clip.length).allMatch(i -> clip[i] == 0)) {
      return new Estimate(Direction.UNSURE, 0.5, 0, null);
    }
    StrokeFeatures features = new StrokeFeatures(clip);
    double logOdds = models.modelFor(instrument, method).score(features.of(method));
    return new Estimate(
        logOdds >= 0 ? Direction.DOWN : Direction.UP,
        1 / (1 + Math.exp(-Math.abs(logOdds))),
        features.noteCount(),
        features.notesPerSecond());
  }
}
