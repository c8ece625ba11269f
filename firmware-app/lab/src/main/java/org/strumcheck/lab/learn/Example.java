package org.strumcheck.lab.learn;

/**
 * Features with what a network should answer, row by row. Stored as bytes, so that hours of playing
 * fit in memory. An output that was given no answer is left out of the loss.
 */
public final class Example {
  /** Half a decibel, over a range of 64 dB either way. */
  private static final float FEATURE_STEP = 1f / 40;

  private static final float ANSWER_STEP = 1f / 100;
  private static final float WEIGHT_STEP = 1f / 20;

  private final int rows;
  private final int columns;
  private final int outputs;
  private final byte[] features;
  private final byte[] answers;
  private final byte[] weights;

  public Example(int rows, int columns, int answerRows, int outputs) {
    this.rows = rows;
    this.columns = columns;
    this.outputs = outputs;
    features = new byte[rows * columns];
    answers = new byte[answerRows * outputs];
    weights = new byte[answers.length];
  }

  public static Example of(float[][] features, int answerRows, int outputs) {
    Example example = new Example(features.length, features[0].length, answerRows, outputs);
    for (int row = 0; row < features.length; row++) {
      example.setFeatures(row, features[row]);
    }
    return example;
  }

  public void setFeatures(int row, float[] values) {
    for (int column = 0; column < columns; column++) {
      features[row * columns + column] = quantised(values[column] / FEATURE_STEP);
    }
  }

  /** Sets an answer from -1.27 to 1.27 and its weight from 0 to 6. Rows outside are ignored. */
  public void expect(int row, int output, double answer, double weight) {
    if (row >= 0 && row * outputs < answers.length) {
      answers[row * outputs + output] = quantised((float) answer / ANSWER_STEP);
      weights[row * outputs + output] = quantised((float) weight / WEIGHT_STEP);
    }
  }

  private static byte quantised(float steps) {
    return (byte) Math.max(-127, Math.min(127, Math.round(steps)));
  }

  int rows() {
    return rows;
  }

  void copyFeatures(float[] into, int offset) {
    for (int i = 0; i < features.length; i++) {
      into[offset + i] = FEATURE_STEP * features[i];
    }
  }

  public float feature(int row, int column) {
    return FEATURE_STEP * features[row * columns + column];
  }

  /** Not a number where no answer is expected. */
  public float answer(int row, int output) {
    int index = row * outputs + output;
    return weights[index] == 0 ? Float.NaN : answer(index);
  }

  float answer(int index) {
    return ANSWER_STEP * answers[index];
  }

  float weight(int index) {
    return WEIGHT_STEP * weights[index];
  }
}
