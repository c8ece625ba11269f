package org.strumcheck.pedal.store;

/** A summary of some values that can be added to another without losing mean, spread or peak. */
public record Aggregate(long count, double sum, double squares, double most) {

  public static Aggregate of(double value) {
    return new Aggregate(1, value, value * value, value);
  }

  public Aggregate plus(Aggregate other) {
    return new Aggregate(
        count + other.count, sum + other.sum, squares + other.squares, Math.max(most, other.most));
  }

  public double mean() {
    return sum / count;
  }

  /** The standard deviation. */
  public double spread() {
    return Math.sqrt(Math.max(0, squares / count - mean() * mean()));
  }
}
