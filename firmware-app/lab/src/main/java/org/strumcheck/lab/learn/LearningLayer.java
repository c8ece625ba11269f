package org.strumcheck.lab.learn;

import java.util.Arrays;
import java.util.Random;
import org.strumcheck.engine.net.Layer;

/**
 * A {@link Layer} with its gradients. It lays the rows under its taps side by side, so that a whole
 * group of examples is one matrix product.
 */
final class LearningLayer {
  private final Design.Stage stage;
  private final int[] taps;
  private final int examples;
  private final int inputRows;
  private final int inputs;
  private final int outputs;
  private final int rows;
  private final int width;
  private final boolean last;

  final float[] weights;
  final float[] weightGradient;
  private final float[] bias;
  private final float[] biasGradient;
  private final Optimiser weightOptimiser;
  private final Optimiser biasOptimiser;

  private final float[] gathered;
  private final int[] strongestRows;
  private final float[] output;
  private final float[] inputGradient;

  LearningLayer(
      Design.Stage stage, int examples, int inputRows, int inputs, boolean last, Random random) {
    this.stage = stage;
    this.examples = examples;
    this.inputRows = inputRows;
    this.inputs = inputs;
    this.last = last;
    taps = stage.taps().stream().mapToInt(Integer::intValue).toArray();
    outputs = stage.outputs();
    rows = stage.rows() == 0 ? inputRows : stage.rows();
    width = (taps.length + (stage.pooled() ? 1 : 0)) * inputs;
    weights = initialWeights(random);
    weightGradient = new float[weights.length];
    bias = new float[outputs];
    biasGradient = new float[outputs];
    weightOptimiser = last ? new Adam(weights.length) : new Muon(width, outputs);
    biasOptimiser = new Adam(outputs);
    gathered = new float[examples * rows * width];
    strongestRows = new int[examples * inputs];
    output = new float[examples * rows * outputs];
    inputGradient = new float[examples * inputRows * inputs];
  }

  /** A layer that can pass its input on unchanged starts out doing so, as a residual one would. */
  private float[] initialWeights(Random random) {
    int centre = stage.taps().indexOf(0);
    boolean passes = inputs == outputs && stage.rows() == 0 && centre >= 0;
    double spread = Math.sqrt(2.0 / width) * (passes || last ? 0.2 : 1);
    float[] initial = new float[width * outputs];
    for (int i = 0; i < initial.length; i++) {
      initial[i] = (float) (spread * random.nextGaussian());
    }
    for (int i = 0; passes && i < inputs; i++) {
      initial[(centre * inputs + i) * outputs + i] += 1;
    }
    return initial;
  }

  void startFrom(Layer learnt) {
    float[] values = learnt.weights();
    if (values.length != weights.length || learnt.outputs() != outputs) {
      throw new IllegalArgumentException(
          "The model to start from has other layers than this design");
    }
    System.arraycopy(values, 0, weights, 0, values.length);
    learnt.copyBias(bias);
  }

  int rows() {
    return rows;
  }

  float[] forward(float[] input) {
    for (int example = 0; example < examples; example++) {
      gather(input, example);
    }
    for (int at = 0; at < output.length; at += outputs) {
      System.arraycopy(bias, 0, output, at, outputs);
    }
    Matrices.times(gathered, weights, output, examples * rows, width, outputs, 1);
    if (!last) {
      for (int i = 0; i < output.length; i++) {
        output[i] = Math.max(0, output[i]);
      }
    }
    return output;
  }

  private void gather(float[] input, int example) {
    int base = example * inputRows * inputs;
    for (int row = 0; row < rows; row++) {
      int into = (example * rows + row) * width;
      for (int tap : taps) {
        if (row + tap >= 0 && row + tap < inputRows) {
          System.arraycopy(input, base + (row + tap) * inputs, gathered, into, inputs);
        } else {
          Arrays.fill(gathered, into, into + inputs, 0);
        }
        into += inputs;
      }
      if (stage.pooled() && row == 0) {
        pool(input, example, into);
      } else if (stage.pooled()) {
        System.arraycopy(gathered, into - width, gathered, into, inputs);
      }
    }
  }

  private void pool(float[] input, int example, int into) {
    int base = example * inputRows * inputs;
    Arrays.fill(gathered, into, into + inputs, -1);
    for (int at = base; at < base + inputRows * inputs; at += inputs) {
      for (int channel = 0; channel < inputs; channel++) {
        if (input[at + channel] > gathered[into + channel]) {
          gathered[into + channel] = input[at + channel];
          strongestRows[example * inputs + channel] = at + channel;
        }
      }
    }
  }

  /**
   * Adds to this layer's gradients, given the loss's gradient at its output, which it changes.
   *
   * @param charge the further loss for each unit of activation
   */
  void learn(float[] gradient, float charge) {
    if (!last) {
      for (int i = 0; i < gradient.length; i++) {
        float slope = Math.min(1, output[i] * 1e20f); // The rectifier's, without a branch.
        gradient[i] = slope * (gradient[i] + charge);
      }
    }
    Matrices.addRows(gradient, 0, examples * rows, biasGradient);
    Matrices.transposedTimes(
        gathered, gradient, weightGradient, width, examples * rows, outputs, 1);
  }

  /** After {@link #learn}: the gradient at this layer's input. */
  float[] passBack(float[] gradient) {
    Arrays.fill(inputGradient, 0);
    for (int example = 0; example < examples; example++) {
      for (int tap = 0; tap < taps.length; tap++) {
        int first = Math.max(0, -taps[tap]);
        int count = Math.min(rows, inputRows - taps[tap]) - first;
        Matrices.addTimesTransposed(
            gradient,
            (example * rows + first) * outputs,
            weights,
            tap * inputs * outputs,
            inputGradient,
            (example * inputRows + first + taps[tap]) * inputs,
            Math.max(0, count),
            outputs,
            inputs);
      }
      if (stage.pooled()) {
        passBackPooled(gradient, example);
      }
    }
    return inputGradient;
  }

  private void passBackPooled(float[] gradient, int example) {
    float[] total = new float[outputs];
    Matrices.addRows(gradient, example * rows * outputs, rows, total);
    float[] byChannel = new float[inputs];
    Matrices.addTimesTransposed(
        total, 0, weights, taps.length * inputs * outputs, byChannel, 0, 1, outputs, inputs);
    for (int channel = 0; channel < inputs; channel++) {
      inputGradient[strongestRows[example * inputs + channel]] += byChannel[channel];
    }
  }

  void step(float rate) {
    weightOptimiser.step(weights, weightGradient, rate);
    biasOptimiser.step(bias, biasGradient, rate);
  }

  Layer learnt() {
    return new Layer(taps, stage.pooled(), stage.rows(), weights, bias);
  }
}
