package org.strumcheck.lab.paper;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.strumcheck.engine.paper.LinearModel;

/** The two classifiers of Barbancho and others, section 3. Rows are strokes, columns features. */
final class LinearClassifiers {
  /** LIBLINEAR's default. The paper gives none. */
  private static final double COST = 1;

  private static final double TOLERANCE = 1e-3;

  private LinearClassifiers() {}

  /** The direction that best parts the two means, given the scatter within each class. */
  static LinearModel fisher(double[][] down, double[][] up) {
    RealMatrix scatter =
        new Covariance(down).getCovarianceMatrix().add(new Covariance(up).getCovarianceMatrix());
    RealVector downMean = mean(down);
    RealVector upMean = mean(up);
    RealVector weights =
        new SingularValueDecomposition(scatter).getSolver().solve(downMean.subtract(upMean));
    return model(-weights.dotProduct(downMean.add(upMean)) / 2, weights);
  }

  static LinearModel svm(double[][] down, double[][] up) {
    return liblinear(SolverType.L2R_L1LOSS_SVC_DUAL, down, up);
  }

  /** Platt scaling without an offset: the score becomes log-odds, and no decision changes. */
  static LinearModel calibrated(LinearModel model, double[][] down, double[][] up) {
    LinearModel logistic = liblinear(SolverType.L2R_LR, scores(model, down), scores(model, up));
    double slope = Math.abs(logistic.weights().get(0));
    return new LinearModel(
        slope * model.bias(), model.weights().stream().map(w -> slope * w).toList());
  }

  /** Fits on standardised features, and returns a model of the raw ones. */
  private static LinearModel liblinear(SolverType solver, double[][] down, double[][] up) {
    double[][] all = Stream.concat(Stream.of(down), Stream.of(up)).toArray(double[][]::new);
    RealVector mean = mean(all);
    RealVector spread = eachColumn(all, column -> Math.sqrt(StatUtils.variance(column)) + 1e-9);

    Problem problem = new Problem();
    problem.l = all.length;
    problem.n = mean.getDimension() + 1;
    problem.bias = 1;
    problem.y = IntStream.range(0, all.length).mapToDouble(i -> i < down.length ? 1 : -1).toArray();
    problem.x =
        Stream.of(all)
            .map(
                row ->
                    nodes(
                        MatrixUtils.createRealVector(row)
                            .subtract(mean)
                            .ebeDivide(spread)
                            .append(1)))
            .toArray(Feature[][]::new);
    Parameter parameter = new Parameter(solver, COST, TOLERANCE);
    parameter.setRandom(new Random(1));
    Linear.disableDebugOutput();
    Model fitted = Linear.train(problem, parameter);

    double[] standardised = Arrays.copyOf(fitted.getFeatureWeights(), mean.getDimension());
    RealVector weights = MatrixUtils.createRealVector(standardised).ebeDivide(spread);
    return model(fitted.getDecfunBias(0) - weights.dotProduct(mean), weights);
  }

  private static Feature[] nodes(RealVector row) {
    Feature[] nodes = new Feature[row.getDimension()];
    Arrays.setAll(nodes, i -> new FeatureNode(i + 1, row.getEntry(i)));
    return nodes;
  }

  private static double[][] scores(LinearModel model, double[][] rows) {
    return Stream.of(rows).map(row -> new double[] {model.score(row)}).toArray(double[][]::new);
  }

  private static RealVector mean(double[][] rows) {
    return eachColumn(rows, StatUtils::mean);
  }

  private static RealVector eachColumn(double[][] rows, ToDoubleFunction<double[]> statistic) {
    double[][] columns = MatrixUtils.createRealMatrix(rows).transpose().getData();
    return MatrixUtils.createRealVector(Stream.of(columns).mapToDouble(statistic).toArray());
  }

  private static LinearModel model(double bias, RealVector weights) {
    return new LinearModel(bias, Arrays.stream(weights.toArray()).boxed().toList());
  }
}
