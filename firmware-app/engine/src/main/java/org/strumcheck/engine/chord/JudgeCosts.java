package org.strumcheck.engine.chord;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.strumcheck.engine.net.Network;

/**
 * The judge's costs, as {@code bin/lab fit-judge} writes them: a version line, then a name and a
 * number on each line. Immutable.
 *
 * @param certainty turns the margin of a stroke's most doubtful pitch into a chance
 */
public record JudgeCosts(Map<Cost, Double> costs, Certainty certainty) {
  public static final String RESOURCE = "judge-costs.tsv";
  private static final String VERSION = "strumcheck-judge-costs\t1";
  private static final String BIAS = "CERTAINTY_BIAS";
  private static final String SLOPE = "CERTAINTY_SLOPE";
  public static final JudgeCosts SHIPPED = shipped();

  /** A logistic curve. */
  public record Certainty(double bias, double slope) {
    public double at(double margin) {
      return Network.probability(bias + slope * margin);
    }
  }

  public JudgeCosts {
    costs = Collections.unmodifiableMap(new EnumMap<>(costs));
  }

  public double of(Cost cost) {
    return Objects.requireNonNull(costs.get(cost));
  }

  public JudgeCosts with(Cost cost, double value) {
    Map<Cost, Double> changed = new EnumMap<>(costs);
    changed.put(cost, value);
    return new JudgeCosts(changed, certainty);
  }

  public String format() {
    StringBuilder text = new StringBuilder(VERSION).append('\n');
    BiConsumer<Object, Double> line =
        (name, value) -> text.append(String.format(Locale.ROOT, "%s\t%.2f\n", name, value));
    costs.forEach(line);
    line.accept(BIAS, certainty.bias);
    line.accept(SLOPE, certainty.slope);
    return text.toString();
  }

  private static JudgeCosts shipped() {
    try (InputStream file = JudgeCosts.class.getResourceAsStream(RESOURCE)) {
      String text =
          new String(Objects.requireNonNull(file, RESOURCE).readAllBytes(), StandardCharsets.UTF_8);
      if (!text.startsWith(VERSION + '\n')) {
        throw new IllegalStateException(RESOURCE + " is not of version 1");
      }
      Properties values = new Properties();
      values.load(new StringReader(text));
      ToDoubleFunction<String> number = name -> Double.parseDouble(values.getProperty(name));
      Map<Cost, Double> costs = new EnumMap<>(Cost.class);
      for (Cost cost : Cost.values()) {
        costs.put(cost, number.applyAsDouble(cost.name()));
      }
      return new JudgeCosts(
          costs, new Certainty(number.applyAsDouble(BIAS), number.applyAsDouble(SLOPE)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + RESOURCE, e);
    }
  }
}
