package org.strumcheck.engine.tone;

import java.util.List;
import java.util.stream.Stream;

/** A classifier's features, gathered in the order of their names. */
final class Values {
  private final double[] values;
  private int count;

  Values(List<String> names) {
    values = new double[names.size()];
  }

  static List<String> named(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  Values clear() {
    count = 0;
    return this;
  }

  void add(double value) {
    values[count++] = value;
  }

  void add(double... more) {
    System.arraycopy(more, 0, values, count, more.length);
    count += more.length;
  }

  double[] all() {
    if (count != values.length) {
      throw new IllegalStateException(count + " features for " + values.length + " names");
    }
    return values;
  }
}
