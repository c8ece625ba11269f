package org.strumcheck.lab.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.strumcheck.engine.net.Classifier;

/**
 * Fits a {@link Classifier} by stochastic gradient descent. A seed repeats the result.
 *
 * @param units in the hidden layer
 * @param draws how many examples are shown, each drawn in proportion to its weight
 * @param blur noise added to every feature, in spreads, so that no fine distinction is learnt
 * @param decay how hard the weights are pulled towards zero
 */
public record ClassifierTrainer(int units, int draws, double blur, double decay, long seed) {
  /** Suits a few thousand examples of a few dozen features, and takes about a second. */
  public static final ClassifierTrainer USUAL = new ClassifierTrainer(24, 300_000, 0.2, 1e-3, 1);

  private static final double FIRST_RATE = 0.02;

  /** One example. The weights of a label's examples add up to how likely it is beforehand. */
  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  public record Labelled(double[] values, String label, double weight) {}

  public Classifier train(List<String> features, List<String> labels, List<Labelled> examples) {
    if (examples.isEmpty()) {
      throw new IllegalArgumentException("There are no examples of " + labels + " to learn from");
    }
    Random random = new Random(seed);
    double[] centres = new double[features.size()];
    double[] spreads = new double[features.size()];
    measure(examples, centres, spreads);
    List<double[]> inputs = new ArrayList<>();
    double[] cumulative = new double[examples.size()];
    double total = 0;
    for (Labelled example : examples) {
      if (!labels.contains(example.label())) {
        throw new IllegalArgumentException(example.label() + " is not one of " + labels);
      }
      total += example.weight();
      cumulative[inputs.size()] = total;
      inputs.add(Classifier.standardised(example.values(), centres, spreads));
    }
    double[][] hidden = initial(units, features.size(), random);
    double[][] outputs = initial(labels.size(), units, random);
    for (int draw = 0; draw < draws; draw++) {
      int found = Arrays.binarySearch(cumulative, total * random.nextDouble());
      int index = found < 0 ? -found - 1 : found;
      double[] input = inputs.get(index).clone();
      for (int i = 0; i < input.length; i++) {
        input[i] += blur * Math.sqrt(12) * (random.nextFloat() - 0.5);
      }
      double rate = FIRST_RATE * (1 - (double) draw / draws);
      learn(hidden, outputs, input, labels.indexOf(examples.get(index).label()), rate);
    }
    return new Classifier(features, labels, centres, spreads, hidden, outputs);
  }

  private void learn(
      double[][] hidden, double[][] outputs, double[] input, int label, double rate) {
    double[] active = Classifier.layer(hidden, input);
    Arrays.setAll(active, unit -> Math.max(0, active[unit]));
    double[] errors = Classifier.softmax(Classifier.layer(outputs, active));
    errors[label] -= 1;
    for (int unit = 0; unit < units; unit++) {
      double error = 0;
      for (int output = 0; output < outputs.length && active[unit] > 0; output++) {
        error += errors[output] * outputs[output][unit + 1];
      }
      descend(hidden[unit], input, error, rate);
    }
    for (int output = 0; output < outputs.length; output++) {
      descend(outputs[output], active, errors[output], rate);
    }
  }

  private void descend(double[] row, double[] inputs, double error, double rate) {
    row[0] -= rate * error;
    for (int i = 0; i < inputs.length; i++) {
      row[i + 1] -= rate * (error * inputs[i] + decay * row[i + 1]);
    }
  }

  private static double[][] initial(int rows, int inputs, Random random) {
    double[][] weights = new double[rows][inputs + 1];
    for (double[] row : weights) {
      Arrays.setAll(row, i -> i == 0 ? 0 : random.nextGaussian() / Math.sqrt(inputs));
    }
    return weights;
  }

  private static void measure(List<Labelled> examples, double[] centres, double[] spreads) {
    for (int i = 0; i < centres.length; i++) {
      double weight = Double.MIN_NORMAL;
      double sum = 0;
      double squares = 0;
      for (Labelled example : examples) {
        double value = example.values()[i];
        if (Double.isFinite(value)) {
          weight += example.weight();
          sum += example.weight() * value;
          squares += example.weight() * value * value;
        }
      }
      centres[i] = sum / weight;
      double variance = squares / weight - centres[i] * centres[i];
      spreads[i] = variance > 1e-12 ? Math.sqrt(variance) : 1;
    }
  }
}
