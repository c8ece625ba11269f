package org.strumcheck.engine.strings;

import java.util.List;

/**
 * The part of a partial that outlasts the rest. Near a resonance of the body a partial is two
 * decaying tones, whose beat throws its frequency about by 20 cents. Prony's method parts them.
 *
 * @param turn its radians a step
 * @param size the amplitude that it will have
 */
record LastingMode(double turn, double size) {
  /** Steps between the samples that predict each other. */
  private static final int LAG = 2;

  /** Keeps the equations solvable when there is only one tone. */
  private static final double RIDGE = 1e-4;

  /** A tone that seems to grow is taken to hold, nearly. */
  private static final double SLOWEST_DECAY = 0.995;

  private static final double TINY = 1e-30;

  /** From a partial's complex amplitude at even steps: the stronger tone, some steps ahead. */
  static LastingMode of(List<Complex> partial, double stepsAhead) {
    Fit prediction = new Fit();
    for (int i = 2 * LAG; i < partial.size(); i++) {
      Complex last = partial.get(i - LAG);
      Complex older = partial.get(i - 2 * LAG);
      prediction.add(last, older, partial.get(i), 1 / (last.power() + older.power() + TINY));
    }
    Complex half = prediction.first(RIDGE).times(0.5);
    Complex root = half.times(half).plus(prediction.second(RIDGE)).toThe(0.5);
    Complex one = half.plus(root).toThe(1.0 / LAG);
    Complex other = half.minus(root).toThe(1.0 / LAG);

    Fit sizes = new Fit();
    for (int i = 0; i < partial.size(); i++) {
      Complex heard = partial.get(i);
      sizes.add(one.toThe(i), other.toThe(i), heard, 1 / (heard.power() + TINY));
    }
    LastingMode first = ahead(one, sizes.first(0), partial.size() - 1, stepsAhead);
    LastingMode second = ahead(other, sizes.second(0), partial.size() - 1, stepsAhead);
    return second.size > first.size ? second : first;
  }

  private static LastingMode ahead(Complex pole, Complex start, int steps, double stepsAhead) {
    double decay = Math.sqrt(pole.power());
    double now = Math.sqrt(start.power()) * Math.pow(decay, steps);
    return new LastingMode(
        pole.angle(), now * Math.pow(Math.min(decay, SLOWEST_DECAY), stepsAhead));
  }

  /** Weighted least squares for y = first × a + second × b. */
  private static final class Fit {
    private double aa;
    private double bb;
    private Complex ab = Complex.ZERO;
    private Complex ay = Complex.ZERO;
    private Complex by = Complex.ZERO;

    void add(Complex a, Complex b, Complex y, double weight) {
      aa += weight * a.power();
      bb += weight * b.power();
      ab = ab.plus(a.conjugate().times(b).times(weight));
      ay = ay.plus(a.conjugate().times(y).times(weight));
      by = by.plus(b.conjugate().times(y).times(weight));
    }

    Complex first(double ridge) {
      return ay.times(bb * (1 + ridge)).minus(ab.times(by)).times(1 / determinant(ridge));
    }

    Complex second(double ridge) {
      return by.times(aa).minus(ab.conjugate().times(ay)).times(1 / determinant(ridge));
    }

    private double determinant(double ridge) {
      return aa * bb * (1 + ridge) - ab.power() + TINY;
    }
  }
}
