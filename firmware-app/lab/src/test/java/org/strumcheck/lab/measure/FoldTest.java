package org.strumcheck.lab.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;

/** Guards the shipped models against breakage, on real recordings. The bounds are loose. */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class CorpusTest {
  private final Corpus corpus = new Corpus(Path.of(System.getenv("STRUMCHECK_CORPUS")));
  private final Figures figures = new Figures(miss -> {});

  private void measure(Suite suite, String files) {
    suite.measure(
        new Subject(Models.shipped(), corpus, row -> row.text("file").matches(files), "shipped"),
        figures);
  }

  @Test
  void realChordsThatTrainingNeverHeardAreNamedAndNotBlamed() {
    measure(Suite.CHORDS, ".*-3\\.flac");
    assertThat(figures.value("real chords: named")).isGreaterThan(90);
    assertThat(figures.value("real chords: called wrong")).isLessThan(7);
    assertThat(figures.value("real chords: neighbour rejected")).isGreaterThan(90);
  }

  @Test
  void realStrummingIsFoundWithItsDirection() {
    measure(Suite.STRUMMING, ".*klangio.*phone.*");
    assertThat(figures.value("klangio mic, shipped: strokes found")).isGreaterThan(90);
    assertThat(figures.value("klangio mic, shipped: right when shown")).isGreaterThan(90);
  }

  @Test
  void everyGuitarIsLeftOutOfOneFoldByBothOfItsRoutes() {
    List<Fold> folds = Fold.of(corpus);
    for (Row note : corpus.rows("notes")) {
      assertThat(folds).filteredOn(fold -> fold.leavesOut().test(note)).hasSize(1);
    }
    List<Row> archtop =
        corpus.rows("notes").stream()
            .filter(n -> n.text("instrument").startsWith("archtop"))
            .toList();
    assertThat(folds).anyMatch(fold -> archtop.stream().allMatch(fold.leavesOut()));
  }
}
