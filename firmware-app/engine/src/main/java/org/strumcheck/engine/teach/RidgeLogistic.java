package org.strumcheck.engine.teach;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.strumcheck.engine.net.Network;

/**
 * Logistic regression on top of log-odds that are already known, so that weights of zero change
 * nothing. LIBLINEAR takes no such offset, hence Newton's method here.
 */
final class RidgeLogistic {
  private static final int MOST_STEPS = 30;
  private static final double CONVERGED = 1e-3;

  /** A full step from confidently wrong odds, where the loss is nearly straight, overshoots. */
  private static final double LARGEST_CHANGE_OF_ODDS = 4;

  record Example(double odds, RealVector features, boolean truth) {
    double corrected(RealVector weights) {
      return odds + features.dotProduct(weights);
    }
  }

  private RidgeLogistic() {}

  /** Minimises the log loss plus half of each squared weight times its ridge, which is positive. */
  static RealVector fit(List<Example> examples, RealVector ridges) {
    int count = ridges.getDimension();
    RealVector weights = new ArrayRealVector(count);
    for (int i = 0; i < MOST_STEPS; i++) {
      RealVector step = newtonStep(examples, ridges, weights);
      double change =
          examples.stream()
              .mapToDouble(example -> Math.abs(example.features.dotProduct(step)))
              .max()
              .orElse(0);
      weights = weights.subtract(step.mapDivide(Math.max(1, change / LARGEST_CHANGE_OF_ODDS)));
      if (change < CONVERGED) {
        break;
      }
    }
    return weights;
  }

  private static RealVector newtonStep(
      List<Example> examples, RealVector ridges, RealVector weights) {
    RealVector slope = ridges.ebeMultiply(weights);
    double[][] curvature = MatrixUtils.createRealDiagonalMatrix(ridges.toArray()).getData();
    for (Example example : examples) {
      double chance = Network.probability(example.corrected(weights));
      slope.combineToSelf(1, chance - (example.truth ? 1 : 0), example.features);
      double[] x = example.features.toArray();
      for (int row = 0; row < x.length; row++) {
        for (int column = 0; column < x.length; column++) {
          curvature[row][column] += x[row] * x[column] * (chance * (1 - chance));
        }
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(curvature))
        .getSolver()
        .solve(slope);
  }
}
