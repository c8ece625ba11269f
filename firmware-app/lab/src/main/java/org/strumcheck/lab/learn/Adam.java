package org.strumcheck.lab.learn;

/** Kingma and Ba's optimiser, for the biases and the last layer. */
final class Adam implements Optimiser {
  private static final double MEAN_MEMORY = 0.9;
  private static final double SQUARE_MEMORY = 0.99;

  private final double[] mean;
  private final double[] square;
  private int steps;

  Adam(int size) {
    mean = new double[size];
    square = new double[size];
  }

  @Override
  public void step(float[] values, float[] gradient, float rate) {
    steps++;
    double unbias =
        Math.sqrt(1 - Math.pow(SQUARE_MEMORY, steps)) / (1 - Math.pow(MEAN_MEMORY, steps));
    for (int i = 0; i < values.length; i++) {
      mean[i] = MEAN_MEMORY * mean[i] + (1 - MEAN_MEMORY) * gradient[i];
      square[i] = SQUARE_MEMORY * square[i] + (1 - SQUARE_MEMORY) * gradient[i] * gradient[i];
      values[i] -= (float) (rate * unbias * mean[i] / (Math.sqrt(square[i]) + 1e-8));
      gradient[i] = 0;
    }
  }
}
