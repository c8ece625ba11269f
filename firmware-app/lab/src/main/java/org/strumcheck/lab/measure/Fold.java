package org.strumcheck.lab.measure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;

/**
 * One part of a cross-validation: what a set of models is not allowed to hear. Training is slow, so
 * each of four folds leaves out a quarter of the instruments and some real takes at the same time.
 * Two folds leave out a whole source of takes, and two leave out every other take.
 *
 * @param condition says which of those two kinds it is
 */
public record Fold(String name, String condition, Predicate<Row> leavesOut) {
  private static final int FOLDS = 4;
  private static final List<String> STRUMMED_SOURCES = List.of("klangio", "guitarset");

  /** Its strokes have no direction, so it leaves together with the last strummed source. */
  private static final String NAMED_SOURCE = "tuninator";

  public static List<Fold> of(Corpus corpus) {
    // Guitars come first, so that they are dealt evenly.
    List<String> instruments = new ArrayList<>();
    instruments.addAll(names(corpus.rows("notes"), NoteBank::isGuitar, Fold::instrument));
    instruments.addAll(names(corpus.rows("notes"), r -> !NoteBank.isGuitar(r), Fold::instrument));
    Predicate<Row> strummed = take -> STRUMMED_SOURCES.contains(take.text("source"));
    List<String> performances = new ArrayList<>();
    Predicate<Row> labelled = t -> t.is("mode", "chords") && !corpus.labels(t, "strokes").isEmpty();
    performances.addAll(names(corpus.rows("takes"), strummed.and(labelled), Fold::performance));

    List<Fold> folds = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      Set<String> own = every(FOLDS, fold, instruments);
      Predicate<Row> played = row -> own.contains(instrument(row));
      String name = "fold-" + (fold + 1);
      if (fold < STRUMMED_SOURCES.size()) {
        String source = STRUMMED_SOURCES.get(fold);
        boolean last = fold == STRUMMED_SOURCES.size() - 1;
        Predicate<Row> fromSource =
            row -> row.is("source", source) || (last && row.is("source", NAMED_SOURCE));
        folds.add(new Fold(name, "source left out", played.or(fromSource)));
      } else {
        Set<String> takes = every(2, fold % 2, performances);
        folds.add(new Fold(name, "take left out", played.or(r -> takes.contains(performance(r)))));
      }
    }
    return folds;
  }

  /**
   * This fold's models from their folder inside {@code folder}, tested on what they never heard.
   */
  public Subject subject(Corpus corpus, Path folder) {
    return new Subject(Models.read(file -> open(folder, file)), corpus, leavesOut, condition);
  }

  public boolean isTrainedIn(Path folder) {
    return List.of("tracker.net", "order.net", "pitches.net").stream()
        .allMatch(file -> Files.exists(folder.resolve(name).resolve(file)));
  }

  private InputStream open(Path folder, String file) throws IOException {
    return Files.newInputStream(folder.resolve(name).resolve(file));
  }

  /** Clips name their instrument as their source. */
  private static String instrument(Row row) {
    return NoteBank.instrumentOf(row.text(row.is("instrument", "") ? "source" : "instrument"));
  }

  /** A take's pickup and phone recordings are one performance. */
  private static String performance(Row take) {
    return take.text("file").replaceFirst("-(line|phone)\\.flac$", "");
  }

  private static List<String> names(
      List<Row> rows, Predicate<Row> chosen, Function<Row, String> name) {
    return rows.stream().filter(chosen).map(name).distinct().sorted().toList();
  }

  private static Set<String> every(int step, int first, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> i % step == first)
        .mapToObj(names::get)
        .collect(Collectors.toSet());
  }
}
