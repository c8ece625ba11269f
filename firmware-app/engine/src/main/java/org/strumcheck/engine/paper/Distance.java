package org.strumcheck.engine.paper;

import java.util.Arrays;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** The five distances of Mazhar, section 3.5. */
public enum Distance {
  /** Equation 3.19. */
  COSINE,
  /** Equation 3.20. */
  EUCLIDEAN,
  /** Equation 3.21: the cosine distance once the means are removed. */
  CORRELATION,
  /** Equation 3.22: the correlation distance of the ranks. */
  SPEARMAN,
  /** Equation 3.23. */
  CITY_BLOCK;

  public double between(float[] x, float[] y) {
    return betweenPrepared(prepare(x), prepare(y));
  }

  /** The part of the work that concerns one vector alone, which a reference needs only once. */
  float[] prepare(float[] x) {
    return switch (this) {
      case EUCLIDEAN, CITY_BLOCK -> x.clone();
      case COSINE -> unit(doubles(x));
      case CORRELATION -> unit(centred(doubles(x)));
      case SPEARMAN -> unit(centred(new NaturalRanking().rank(doubles(x))));
    };
  }

  double betweenPrepared(float[] x, float[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "Cannot compare " + x.length + " features with " + y.length);
    }
    return switch (this) {
      case COSINE, CORRELATION, SPEARMAN -> 1 - dot(x, y);
      case EUCLIDEAN -> euclidean(x, y);
      case CITY_BLOCK -> cityBlock(x, y);
    };
  }

  private static double dot(float[] x, float[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  private static double euclidean(float[] x, float[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - y[i]) * (x[i] - y[i]);
    }
    return Math.sqrt(sum);
  }

  private static double cityBlock(float[] x, float[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Math.abs(x[i] - y[i]);
    }
    return sum;
  }

  private static double[] doubles(float[] x) {
    double[] wide = new double[x.length];
    Arrays.setAll(wide, i -> x[i]);
    return wide;
  }

  private static double[] centred(double[] x) {
    double mean = Arrays.stream(x).average().orElse(0);
    return Arrays.stream(x).map(value -> value - mean).toArray();
  }

  /** A vector of zeros stays so, and is then equally far from everything. */
  private static float[] unit(double[] x) {
    double length = Math.sqrt(Arrays.stream(x).map(value -> value * value).sum());
    float[] unit = new float[x.length];
    for (int i = 0; i < x.length && length > 0; i++) {
      unit[i] = (float) (x[i] / length);
    }
    return unit;
  }
}
