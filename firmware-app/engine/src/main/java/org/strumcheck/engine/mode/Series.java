package org.strumcheck.engine.mode;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A run of numbers that is worked on in place, and reused: streams would make more garbage than all
 * the rest of the listening. Values that are not finite are left out.
 */
final class Series {
  private double[] values = new double[64];
  private int size;

  Series clear() {
    size = 0;
    return this;
  }

  void add(double value) {
    if (Double.isFinite(value)) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
    }
  }

  Series map(DoubleUnaryOperator change) {
    for (int i = 0; i < size; i++) {
      values[i] = change.applyAsDouble(values[i]);
    }
    return this;
  }

  /** Becomes the distances from each value to the next. */
  Series changes() {
    size = Math.max(0, size - 1);
    for (int i = 0; i < size; i++) {
      values[i] = Math.abs(values[i + 1] - values[i]);
    }
    return this;
  }

  double sum() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** Not a number if there are no values. */
  double mean() {
    return sum() / size;
  }

  /** Sorts the values. Not a number if there are none. */
  double quantile(double share) {
    Arrays.sort(values, 0, size);
    return size == 0 ? Double.NaN : values[(int) Math.round(share * (size - 1))];
  }
}
