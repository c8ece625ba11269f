package org.strumcheck.lab.learn;

import java.util.Arrays;

/**
 * Momentum, orthogonalised by Newton-Schulz iteration (K. Jordan's Muon optimiser). Every direction
 * in a weight matrix then learns at the same pace, which suits a short training run.
 */
final class Muon implements Optimiser {
  private static final float MOMENTUM = 0.9f;
  private static final float DECAY = 0.05f;
  private static final int ITERATIONS = 5;

  // The published quintic, which drives every singular value to about 1.
  private static final float A = 3.4445f;
  private static final float B = -4.7750f;
  private static final float C = 2.0315f;

  private final int rows;
  private final int columns;
  private final float[] velocity;
  private final float[] gram;
  private final float[] polynomial;
  private float[] update;
  private float[] next;

  Muon(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    velocity = new float[rows * columns];
    update = new float[velocity.length];
    next = new float[velocity.length];
    gram = new float[columns * columns];
    polynomial = new float[gram.length];
  }

  @Override
  public void step(float[] values, float[] gradient, float rate) {
    double squares = 1e-20;
    for (int i = 0; i < velocity.length; i++) {
      velocity[i] = MOMENTUM * velocity[i] + gradient[i];
      update[i] = MOMENTUM * velocity[i] + gradient[i];
      squares += update[i] * update[i];
    }
    float toUnit = (float) (1 / Math.sqrt(squares));
    for (int i = 0; i < update.length; i++) {
      // A dead unit's momentum decays into denormal numbers, which are very slow.
      update[i] = Math.abs(velocity[i]) < 1e-12f ? 0 : update[i] * toUnit;
      velocity[i] = update[i] == 0 ? 0 : velocity[i];
    }
    orthogonalise();
    // This scale gives steps as large as Adam's, so that one rate serves both.
    float stride = rate * 0.2f * (float) Math.sqrt(Math.max(rows, columns));
    float keep = 1 - rate * DECAY;
    for (int i = 0; i < values.length; i++) {
      values[i] = keep * values[i] - stride * update[i];
    }
    Arrays.fill(gradient, 0);
  }

  private void orthogonalise() {
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Matrices.transposedTimes(update, update, gram, columns, rows, columns, 0);
      Matrices.times(gram, gram, polynomial, columns, columns, columns, 0);
      for (int i = 0; i < gram.length; i++) {
        polynomial[i] = B * gram[i] + C * polynomial[i];
      }
      for (int i = 0; i < columns; i++) {
        polynomial[i * columns + i] += A;
      }
      Matrices.times(update, polynomial, next, rows, columns, columns, 0);
      float[] done = next;
      next = update;
      update = done;
    }
  }
}
