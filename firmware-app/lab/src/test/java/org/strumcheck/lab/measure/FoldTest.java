package org.strumcheck.lab.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.Row;

@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class FoldTest {
  private final Corpus corpus = new Corpus(Path.of(System.getenv("STRUMCHECK_CORPUS")));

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
