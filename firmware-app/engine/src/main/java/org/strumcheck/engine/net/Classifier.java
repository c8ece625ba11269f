package org.strumcheck.engine.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Gives the chance of each of a few labels from a few named measurements, by one hidden layer.
 * Immutable. Its file is text: a header, the features' names, the labels, the features' centres and
 * spreads, then a line for each hidden unit and for each label, holding a bias and the weights.
 */
public final class Classifier {
  private static final String HEADER = "strumcheck classifier 1";
  private static final int FIRST_UNIT_LINE = 5;
  private static final MathContext DIGITS = new MathContext(4);

  /** Beyond this many spreads nothing was learnt, so one wild measurement decides nothing. */
  private static final double FURTHEST = 4;

  private final List<String> features;
  private final List<String> labels;
  private final double[] centres;
  private final double[] spreads;
  private final double[][] hidden;
  private final double[][] outputs;

  /** Takes over the arrays. Each row of {@code hidden} and {@code outputs} starts with its bias. */
  public Classifier(
      List<String> features,
      List<String> labels,
      double[] centres,
      double[] spreads,
      double[][] hidden,
      double[][] outputs) {
    this.features = List.copyOf(features);
    this.labels = List.copyOf(labels);
    this.centres = centres;
    this.spreads = spreads;
    this.hidden = hidden;
    this.outputs = outputs;
  }

  /** Reads the resource that lies beside a class. */
  public static Classifier shipped(Class<?> owner, String file) {
    try (InputStream in = owner.getResourceAsStream(file)) {
      if (in == null) {
        throw new IOException("it is missing");
      }
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the model " + file + ": " + e.getMessage(), e);
    }
  }

  /** This classifier, if it learnt from these features. With others it would answer nonsense. */
  public Classifier fedWith(List<String> names) {
    if (!features.equals(names)) {
      throw new IllegalArgumentException(
          "A classifier that learnt from %s cannot hear %s: train it again"
              .formatted(features, names));
    }
    return this;
  }

  public List<String> labels() {
    return labels;
  }

  /** The chances, in the order of {@link #labels}. A value that is not a number means unknown. */
  public double[] chances(double[] values) {
    if (values.length != features.size()) {
      throw new IllegalArgumentException(values.length + " values for the features " + features);
    }
    double[] units = new double[hidden.length];
    for (int i = 0; i < values.length; i++) {
      double score = standardised(values[i], centres[i], spreads[i]);
      for (int unit = 0; unit < units.length; unit++) {
        units[unit] += hidden[unit][i + 1] * score;
      }
    }
    for (int unit = 0; unit < units.length; unit++) {
      units[unit] = Math.max(0, hidden[unit][0] + units[unit]);
    }
    return softmax(layer(outputs, units));
  }

  public double chance(String label, double[] values) {
    return chances(values)[labels.indexOf(label)];
  }

  public String likeliest(double[] values) {
    double[] chances = chances(values);
    int best = 0;
    for (int label = 1; label < chances.length; label++) {
      best = chances[label] > chances[best] ? label : best;
    }
    return labels.get(best);
  }

  public static double[] standardised(double[] values, double[] centres, double[] spreads) {
    double[] scores = new double[values.length];
    Arrays.setAll(scores, i -> standardised(values[i], centres[i], spreads[i]));
    return scores;
  }

  private static double standardised(double value, double centre, double spread) {
    double score = (value - centre) / spread;
    return Double.isNaN(score) ? 0 : Math.max(-FURTHEST, Math.min(FURTHEST, score));
  }

  public static double[] layer(double[][] rows, double[] inputs) {
    double[] sums = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      double sum = rows[row][0];
      for (int i = 0; i < inputs.length; i++) {
        sum += rows[row][i + 1] * inputs[i];
      }
      sums[row] = sum;
    }
    return sums;
  }

  /** Turns scores into chances, in place. */
  public static double[] softmax(double[] scores) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      highest = Math.max(highest, score);
    }
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Math.exp(scores[i] - highest);
      total += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= total;
    }
    return scores;
  }

  /** The text that {@link #parse} reads. */
  public String format() {
    List<String> lines = new ArrayList<>();
    lines.addAll(List.of(HEADER, String.join("\t", features), String.join("\t", labels)));
    lines.addAll(List.of(line(centres), line(spreads)));
    Arrays.stream(hidden).map(Classifier::line).forEach(lines::add);
    Arrays.stream(outputs).map(Classifier::line).forEach(lines::add);
    return String.join("\n", lines) + "\n";
  }

  private static String line(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> new BigDecimal(value, DIGITS).toString())
        .collect(Collectors.joining("\t"));
  }

  public static Classifier parse(String text) {
    List<String> lines = text.lines().toList();
    if (lines.size() < FIRST_UNIT_LINE || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException("A classifier starts with the line \"" + HEADER + "\"");
    }
    List<String> features = List.of(lines.get(1).split("\t", -1));
    List<String> labels = List.of(lines.get(2).split("\t", -1));
    int units = lines.size() - FIRST_UNIT_LINE - labels.size();
    if (units < 1) {
      throw new IllegalArgumentException("The classifier is cut short");
    }
    double[][] scales = rows(lines, FIRST_UNIT_LINE - 2, 2, features.size());
    return new Classifier(
        features,
        labels,
        scales[0],
        scales[1],
        rows(lines, FIRST_UNIT_LINE, units, features.size() + 1),
        rows(lines, FIRST_UNIT_LINE + units, labels.size(), units + 1));
  }

  private static double[][] rows(List<String> lines, int first, int count, int width) {
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      String[] cells = lines.get(first + row).split("\t", -1);
      String fault =
          "Line " + (first + row + 1) + " of the classifier is not " + width + " numbers";
      if (cells.length != width) {
        throw new IllegalArgumentException(fault);
      }
      try {
        rows[row] = Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray();
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(fault, e);
      }
    }
    return rows;
  }
}
