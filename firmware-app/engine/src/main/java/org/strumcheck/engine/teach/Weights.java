package org.strumcheck.engine.teach;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;

/** A correction's numbers, as the immutable list that is compared and stored. */
final class Weights {
  private Weights() {}

  static List<Double> of(RealVector vector) {
    return Arrays.stream(vector.toArray()).boxed().toList();
  }

  static List<Double> checked(List<Double> weights, int count) {
    if (weights.size() != count || !weights.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("This correction needs " + count + " finite weights");
    }
    return List.copyOf(weights);
  }
}
