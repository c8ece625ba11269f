package org.strumcheck.engine.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.strumcheck.engine.music.Instrument;

/**
 * A {@link LinearModel} for each instrument and method, scaled so that its score is log-odds.
 *
 * <p>As text: a line with the version, then for each model a line of instrument, method, bias and
 * weights, separated by tabs.
 */
public record DirectionModels(Map<Key, LinearModel> models) {
  public static final String RESOURCE = "direction-models.tsv";
  private static final String VERSION = "strumcheck-direction-models\t1";

  /** What a model was fitted for. */
  public record Key(Instrument instrument, DirectionMethod method) {}

  public DirectionModels {
    models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
  }

  /** The models that {@code bin/lab train-paper} wrote. */
  public static DirectionModels shipped() {
    try (InputStream text = DirectionModels.class.getResourceAsStream(RESOURCE)) {
      if (text == null) {
        throw new IllegalStateException(RESOURCE + " is missing from this build");
      }
      return parse(new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + RESOURCE, e);
    }
  }

  /** An instrument with no recordings to learn from, such as the violin, takes the guitar's. */
  public LinearModel modelFor(Instrument instrument, DirectionMethod method) {
    LinearModel model =
        models.getOrDefault(
            new Key(instrument, method), models.get(new Key(Instrument.GUITAR, method)));
    if (model == null) {
      throw new IllegalArgumentException("There is no linear model for " + method);
    }
    return model;
  }

  public static DirectionModels parse(String text) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(VERSION)) {
      throw new IllegalArgumentException("These are not direction models of version 1");
    }
    Map<Key, LinearModel> models = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split("\t", -1));
      if (cells.size() < 4) {
        throw new IllegalArgumentException("A direction model is cut short: " + line);
      }
      List<Double> numbers = cells.stream().skip(2).map(Double::valueOf).toList();
      models.put(
          new Key(Instrument.valueOf(cells.get(0)), DirectionMethod.valueOf(cells.get(1))),
          new LinearModel(numbers.get(0), numbers.subList(1, numbers.size())));
    }
    return new DirectionModels(models);
  }

  public String format() {
    StringBuilder text = new StringBuilder(VERSION).append('\n');
    models.forEach(
        (key, model) -> {
          text.append(key.instrument().name()).append('\t').append(key.method().name());
          Stream.concat(Stream.of(model.bias()), model.weights().stream())
              .forEach(number -> text.append(String.format(Locale.ROOT, "\t%.6g", number)));
          text.append('\n');
        });
    return text.toString();
  }
}
