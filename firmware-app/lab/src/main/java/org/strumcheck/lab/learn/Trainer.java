package org.strumcheck.lab.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.strumcheck.engine.net.Layer;
import org.strumcheck.engine.net.Network;

/** Fits one network by gradient descent, on one thread, so that a seed repeats the result. */
public final class Trainer {
  private static final float PEAK_RATE = 4e-3f;
  private static final float PEAK_RATE_GOING_ON = 2.5e-3f;
  private static final double WARM_UP_SHARE = 0.03;

  /** About this many rows go through at once, so that the matrices stay in the cache. */
  private static final int ROWS_AT_ONCE = 400;

  /** A measured output's error counts in full up to here, and only linearly beyond (Huber). */
  private static final float TOLERANCE = 0.05f;

  private final Design design;
  private final Random random;
  final List<LearningLayer> layers = new ArrayList<>();
  private final int group;
  private final int outputs;
  private final boolean[] measured;
  private final float[] input;
  private final float[] gradient;
  private final double[] losses;
  private final double[] weights;
  private float peakRate = PEAK_RATE;
  private int stepsTaken;

  public Trainer(Design design, int rows, int columns, long seed) {
    this.design = design;
    random = new Random(seed);
    group = Math.min(design.batch(), Integer.highestOneBit(Math.max(1, 2 * ROWS_AT_ONCE / rows)));
    input = new float[group * rows * columns];
    for (Design.Stage stage : design.stages()) {
      boolean last = layers.size() + 1 == design.stages().size();
      LearningLayer layer = new LearningLayer(stage, group, rows, columns, last, random);
      layers.add(layer);
      rows = layer.rows();
      columns = stage.outputs();
    }
    outputs = columns;
    measured = new boolean[outputs];
    design.measured().forEach(output -> measured[output] = true);
    gradient = new float[group * rows * outputs];
    losses = new double[outputs];
    weights = new double[outputs];
  }

  /** Goes on from a network of the same design. */
  public void startFrom(Network learnt) {
    List<Layer> given = learnt.fedWith(design.features()).layers();
    if (given.size() != layers.size()) {
      throw new IllegalArgumentException(
          "The model to start from has other layers than this design");
    }
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).startFrom(given.get(i));
    }
    peakRate = PEAK_RATE_GOING_ON;
  }

  /**
   * Takes the next {@code steps} of {@code allSteps}, going through the examples in random order as
   * often as needed, and returns each output's mean loss.
   */
  public String learn(List<Example> examples, int steps, int allSteps) {
    List<Example> order = new ArrayList<>(examples);
    int next = order.size();
    for (int step = 0; step < steps; step++) {
      for (int taken = 0; taken < design.batch(); taken += group, next += group) {
        if (next + group > order.size()) {
          Collections.shuffle(order, random);
          next = 0;
        }
        learnFrom(order.subList(next, next + group));
      }
      double done = (double) ++stepsTaken / allSteps;
      float rate = peakRate * (float) Math.min(done / WARM_UP_SHARE, 1.01 - done);
      layers.forEach(layer -> layer.step(rate));
    }
    return report();
  }

  /** Each output's mean loss on examples from which it learns nothing. */
  public String validate(List<Example> examples) {
    for (int next = 0; next + group <= examples.size(); next += group) {
      answer(examples.subList(next, next + group));
    }
    return report();
  }

  public Network learnt() {
    return new Network(layers.stream().map(LearningLayer::learnt).toList(), design.features());
  }

  /** Adds one group's gradients, and returns its loss. */
  double learnFrom(List<Example> examples) {
    double loss = answer(examples);
    float[] back = gradient;
    for (int i = layers.size() - 1; i >= 0; i--) {
      int work = i + 1 < layers.size() ? design.stages().get(i + 1).work() : 0;
      layers.get(i).learn(back, (float) (design.thrift() * work));
      back = i > 0 ? layers.get(i).passBack(back) : back;
    }
    return loss;
  }

  private double answer(List<Example> examples) {
    for (int i = 0; i < group; i++) {
      examples.get(i).copyFeatures(input, i * input.length / group);
    }
    float[] values = input;
    for (LearningLayer layer : layers) {
      values = layer.forward(values);
    }
    return compare(values, examples);
  }

  private double compare(float[] said, List<Example> examples) {
    int each = said.length / group;
    double total = 0;
    for (int i = 0; i < said.length; i++) {
      Example example = examples.get(i / each);
      float weight = example.weight(i % each);
      float answer = example.answer(i % each);
      double loss = 0;
      if (weight == 0) {
        gradient[i] = 0;
      } else if (measured[i % outputs]) {
        float error = (said[i] - answer) / TOLERANCE;
        gradient[i] = weight * Math.max(-1, Math.min(1, error));
        loss = TOLERANCE * (Math.abs(error) < 1 ? error * error / 2 : Math.abs(error) - 0.5);
      } else {
        double chance = Network.probability(Math.max(-15, Math.min(15, said[i])));
        gradient[i] = weight * (float) (chance - answer);
        loss = -answer * Math.log(chance) - (1 - answer) * Math.log(1 - chance);
      }
      total += weight * loss;
      losses[i % outputs] += weight * loss;
      weights[i % outputs] += weight;
    }
    return total;
  }

  private String report() {
    StringBuilder line = new StringBuilder();
    for (int output = 0; output < outputs; output++) {
      line.append(
          weights[output] == 0
              ? " -"
              : String.format(Locale.ROOT, " %.4f", losses[output] / weights[output]));
      losses[output] = 0;
      weights[output] = 0;
    }
    return line.toString();
  }
}
