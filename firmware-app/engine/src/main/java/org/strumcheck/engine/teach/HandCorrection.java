package org.strumcheck.engine.teach;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.strumcheck.engine.stroke.BandEnvelopes;

/**
 * What one player's hand adds to the networks' log-odds of a down stroke.
 *
 * @param weights a constant, a share of the networks' log-odds, then one for each envelope value
 */
public record HandCorrection(List<Double> weights) {
  static final int CONSTANT = 0;
  static final int ODDS = 1;
  private static final int FIRST_ENVELOPE = 2;
  static final int COUNT = FIRST_ENVELOPE + BandEnvelopes.COUNT;

  public static final HandCorrection NONE = new HandCorrection(Collections.nCopies(COUNT, 0.0));

  public HandCorrection {
    weights = Weights.checked(weights, COUNT);
  }

  /** What the weights multiply. */
  static RealVector features(DirectionClues clues) {
    RealVector features = new ArrayRealVector(COUNT);
    features.setEntry(CONSTANT, 1);
    features.setEntry(ODDS, clues.downOdds());
    for (int i = 0; i < BandEnvelopes.COUNT; i++) {
      features.setEntry(FIRST_ENVELOPE + i, clues.envelopes().at(i));
    }
    return features;
  }

  /** The corrected log-odds. */
  public double downOdds(DirectionClues clues) {
    double odds = weights.get(CONSTANT) + (1 + weights.get(ODDS)) * clues.downOdds();
    for (int i = 0; i < BandEnvelopes.COUNT; i++) {
      odds += weights.get(FIRST_ENVELOPE + i) * clues.envelopes().at(i);
    }
    return odds;
  }
}
