package org.strumcheck.pedal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.strumcheck.pedal.RehearsalSettings;
import org.strumcheck.pedal.drill.framework.Stomp;

/**
 * One file to rehearse.
 *
 * @param settings texts by key, which the pedal is known to accept
 */
record RehearsalJob(String name, Path file, Map<String, String> settings, List<Stomp> stomps)
    implements Batch.Named {

  /**
   * The settings and stomps stand in for empty cells.
   *
   * @param trial where each row's settings are tried out
   */
  record Format(RehearsalSettings trial, Map<String, String> settings, List<Stomp> stomps)
      implements JobFormat<RehearsalJob> {
    @Override
    public List<String> columns() {
      return Stream.concat(Stream.of("stomps"), trial.keys().stream()).toList();
    }

    @Override
    public RehearsalJob job(
        String name, Path file, UnaryOperator<String> cell, Function<String, Path> locate) {
      Map<String, String> texts = new LinkedHashMap<>(settings);
      for (String key : trial.keys()) {
        String text = cell.apply(key);
        if (!text.isEmpty()) {
          // Spreadsheets write a whole number as 2.0 or 2,00.
          texts.put(key, text.replaceFirst("^(-?[0-9]+)[.,]0+$", "$1"));
        }
      }
      trial.choose(texts);
      String written = cell.apply("stomps");
      return new RehearsalJob(
          name, file, texts, written.isEmpty() ? stomps : Stomps.parse(written));
    }
  }
}
