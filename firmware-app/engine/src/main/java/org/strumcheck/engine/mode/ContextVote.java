package org.strumcheck.engine.mode;

import java.util.Arrays;
import java.util.List;
import org.strumcheck.engine.event.Mode;

/**
 * How likely each of {@link FrameClassifier#MODES} is after the chunks so far: the forward pass of
 * a hidden Markov model, in which a player seldom changes part. Immutable.
 */
public final class ContextVote {
  public static final List<String> LABELS = List.of("bass", "chords", "melody");
  public static final ContextVote FRESH = new ContextVote(new double[] {1 / 3., 1 / 3., 1 / 3.});

  /** The chance of changing to a given other part from one chunk to the next. */
  private static final double CHANGE = 0.03;

  private final double[] beliefs;

  private ContextVote(double[] beliefs) {
    this.beliefs = beliefs;
  }

  /** After a chunk that, heard alone, has these chances of being each mode. */
  public ContextVote after(double[] chances) {
    double[] next = new double[beliefs.length];
    Arrays.setAll(next, i -> chances[i] * (CHANGE + (1 - next.length * CHANGE) * beliefs[i]));
    double total = Arrays.stream(next).sum();
    return new ContextVote(Arrays.stream(next).map(belief -> belief / total).toArray());
  }

  public Mode likeliest() {
    int best = 0;
    for (int mode = 1; mode < beliefs.length; mode++) {
      best = beliefs[mode] > beliefs[best] ? mode : best;
    }
    return FrameClassifier.MODES.get(best);
  }
}
