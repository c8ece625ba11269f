package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;

/** Collects outcomes under the names of the figures that they make up. Safe for any thread. */
public final class Figures {
  private enum Summary {
    PERCENT,
    MEAN,
    MEDIAN,
    PERCENTILE_95
  }

  private record Figure(Summary summary, List<Double> outcomes) {}

  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final Consumer<String> misses;

  /** Each miss is described to {@code misses}, so that failures can be read one by one. */
  public Figures(Consumer<String> misses) {
    this.misses = misses;
  }

  public void count(String name, boolean hit, String description) {
    share(name, hit ? 1 : 0);
    if (!hit) {
      misses.accept(name + ": " + description);
    }
  }

  /** Reported as a mean percentage. */
  public void share(String name, double fraction) {
    add(name, Summary.PERCENT, fraction);
  }

  public void mean(String name, double value) {
    add(name, Summary.MEAN, value);
  }

  /** Reported as two figures: the median, and the 95th percentile. */
  public void spread(String name, double value) {
    add(name + ", median", Summary.MEDIAN, value);
    add(name + ", 95%", Summary.PERCENTILE_95, value);
  }

  private synchronized void add(String name, Summary summary, double outcome) {
    figures
        .computeIfAbsent(name, n -> new Figure(summary, new ArrayList<>()))
        .outcomes
        .add(outcome);
  }

  public synchronized double value(String name) {
    Figure figure = figures.get(name);
    if (figure == null) {
      throw new IllegalArgumentException("Nothing was measured under the name " + name);
    }
    double[] outcomes = figure.outcomes.stream().mapToDouble(Double::doubleValue).toArray();
    return switch (figure.summary) {
      case PERCENT -> 100 * StatUtils.mean(outcomes);
      case MEAN -> StatUtils.mean(outcomes);
      case MEDIAN -> StatUtils.percentile(outcomes, 50);
      case PERCENTILE_95 -> StatUtils.percentile(outcomes, 95);
    };
  }

  /** One line a figure, in order of name, with its number of examples. */
  public synchronized List<String> lines() {
    return figures.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            entry ->
                String.format(
                    Locale.ROOT,
                    "%-58s %6.1f  n=%d",
                    entry.getKey(),
                    value(entry.getKey()),
                    entry.getValue().outcomes.size()))
        .toList();
  }
}
