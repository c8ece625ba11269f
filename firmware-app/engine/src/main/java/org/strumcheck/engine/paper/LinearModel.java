package org.strumcheck.engine.paper;

import java.util.List;

/** A fitted Fisher discriminant or linear SVM. Its score is positive for a down stroke. */
public record LinearModel(double bias, List<Double> weights) {

  public LinearModel {
    weights = List.copyOf(weights);
  }

  public double score(double[] features) {
    if (features.length != weights.size()) {
      throw new IllegalArgumentException(
          "The model takes " + weights.size() + " features, not " + features.length);
    }
    double score = bias;
    for (int i = 0; i < features.length; i++) {
      score += weights.get(i) * features[i];
    }
    return score;
  }
}
