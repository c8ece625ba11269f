package org.strumcheck.lab.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;

/**
 * Fails when a figure in {@link #RECORDED} falls by more than {@link #SLACK} points. After a change
 * that is meant to move them, record them again with {@code -Dsnapshots=update}.
 */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class AccuracyTest {
  private static final Path RECORDED = Path.of("src/test/accuracy.tsv");
  private static final double SLACK = 2;
  private static final Predicate<Row> UNSEEN = row -> !row.trainable();

  /**
   * Recordings that were learnt from are taken only where the corpus has no others of their kind.
   */
  private static final Map<Suite, Predicate<Row>> TESTED =
      Map.of(
          Suite.CHORDS, UNSEEN.and(oneIn(3)),
          Suite.DRILLS, UNSEEN.and(oneIn(3)),
          Suite.SONGS, UNSEEN.or(named("takes/.*(phone|cowboy|rock).*")),
          Suite.STRUMMING, UNSEEN.or(named("takes/.*(phone|comp).*")),
          Suite.FINGERINGS, row -> row.text("instrument").matches("nylon-speedy|green-gretsch"),
          Suite.NOTES,
              UNSEEN.and(named("(?!chords/).*")).or(named("takes/guitarset.*").and(oneIn(3))),
          Suite.TONE, UNSEEN.and(named("(?!takes/).*")).or(named("clips/.*")),
          Suite.MODES,
              row ->
                  row.text("source").matches("tent|tuninator")
                      || row.is("instrument", "green-gretsch"));

  private static Predicate<Row> oneIn(int rows) {
    return row -> row.text("file").hashCode() % rows == 0;
  }

  private static Predicate<Row> named(String pattern) {
    return row -> row.text("file").matches(pattern);
  }

  @Test
  void noFigureHasFallen() throws IOException {
    Corpus corpus = new Corpus(Path.of(System.getenv("STRUMCHECK_CORPUS")));
    Figures figures = new Figures(miss -> {});
    TESTED.entrySet().parallelStream()
        .forEach(
            tested ->
                tested
                    .getKey()
                    .measure(
                        new Subject(Models.shipped(), corpus, tested.getValue(), "shipped"),
                        figures));
    if ("update".equals(System.getProperty("snapshots"))) {
      Files.write(
          RECORDED,
          recorded().keySet().stream()
              .map(name -> String.format(Locale.ROOT, "%s\t%.1f", name, figures.value(name)))
              .toList());
    }

    SoftAssertions softly = new SoftAssertions();
    assertThat(recorded()).isNotEmpty();
    recorded()
        .forEach(
            (name, value) ->
                softly
                    .assertThat(figures.value(name))
                    .as(name)
                    .isGreaterThanOrEqualTo(value - SLACK));
    softly.assertAll();
  }

  private static Map<String, Double> recorded() throws IOException {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String line : Files.readAllLines(RECORDED)) {
      String[] cells = line.split("\t", -1);
      values.put(cells[0], Double.valueOf(cells[1]));
    }
    return values;
  }
}
