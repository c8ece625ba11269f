package org.strumcheck.engine.dsp;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** Immutable measurements in single precision, at a seventh of the memory of boxed ones. */
public final class PackedList extends AbstractList<Double> implements RandomAccess {
  private final float[] values;

  /** Copies the first {@code count} values. */
  public PackedList(float[] values, int count) {
    this.values = Arrays.copyOf(values, count);
  }

  /** As {@link #get}, but unboxed. */
  public float at(int index) {
    return values[index];
  }

  @Override
  public Double get(int index) {
    return (double) values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
