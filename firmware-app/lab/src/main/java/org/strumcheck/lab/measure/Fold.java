package org.strumcheck.lab.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;

/**
 * One part of a cross-validation: what a set of models is not allowed to hear. Training is slow, so
 * each of two folds leaves out half of the instruments and one strumming player at the same time.
 */
public record Fold(String name, Predicate<Row> leavesOut) {
  /** Tuninator's strokes have no direction, so they leave together with another source's. */
  private static final List<Set<String>> SOURCES =
      List.of(Set.of("klangio"), Set.of("guitarset", "tuninator"));

  public static List<Fold> of(Corpus corpus) {
    // In order of kind, so that each fold keeps a guitar of every kind.
    List<String> instruments =
        corpus.rows("notes").stream()
            .sorted(
                Comparator.comparing(Row::trainable)
                    .thenComparing(row -> row.text("kind"))
                    .thenComparing(Fold::instrument))
            .map(Fold::instrument)
            .distinct()
            .toList();
    return IntStream.range(0, SOURCES.size())
        .mapToObj(
            fold -> {
              Set<String> own = every(SOURCES.size(), fold, instruments);
              return new Fold(
                  "fold-" + (fold + 1),
                  row ->
                      own.contains(instrument(row))
                          || SOURCES.get(fold).contains(row.text("source")));
            })
        .toList();
  }

  /**
   * This fold's models from their folder inside {@code folder}, tested on what they never heard.
   */
  public Subject subject(Corpus corpus, Path folder) {
    return new Subject(Models.in(folder.resolve(name)), corpus, leavesOut, "left out");
  }

  public boolean isTrainedIn(Path folder) {
    return List.of("tracker.net", "order.net", "pitches.net").stream()
        .allMatch(file -> Files.exists(folder.resolve(name).resolve(file)));
  }

  /** Clips name their instrument as their source. */
  private static String instrument(Row row) {
    return NoteBank.instrumentOf(row.text(row.is("instrument", "") ? "source" : "instrument"));
  }

  private static Set<String> every(int step, int first, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> i % step == first)
        .mapToObj(names::get)
        .collect(Collectors.toSet());
  }
}
