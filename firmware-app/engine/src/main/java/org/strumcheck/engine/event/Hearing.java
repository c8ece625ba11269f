package org.strumcheck.engine.event;

import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Target;

/**
 * What was heard of one stroke, for a caller that learns only afterwards which chord was meant.
 * Immutable, so any thread may ask.
 */
public interface Hearing {
  /** The log-odds that the stroke played a pitch. */
  double struck(Pitch pitch);

  /** The log-odds that a pitch rings, even if from an earlier stroke. */
  double ringing(Pitch pitch);

  /** The chance that the pitches with odds above even are the very ones that were struck. */
  double confidence();

  /** The stroke held against any target, under the settings that it was heard with. */
  Judgement against(Target target);
}
