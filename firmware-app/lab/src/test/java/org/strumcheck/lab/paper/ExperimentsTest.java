package org.strumcheck.lab.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.paper.ChordParameters;

class ExperimentsTest {
  @Test
  void aTableShowsMeansAndLeavesUnmeasuredCellsEmpty() {
    Table table = new Table("Title", "Row");
    table.count("a", "x", true);
    table.count("a", "x", false);
    table.add("b", "y", 0.25);
    assertThat(table.markdown())
        .contains("| Row | x | y | n |", "| a | 50.0 | | 2 |", "| b | | 25.0 | 1 |");
  }

  @Test
  void theGuitarUnderTestGivesNoReferences() {
    float[] audio = new float[Analysis.RATE];
    ThesisCase right = ThesisCase.ALL.get(0);
    ThesisCase mistake = ThesisCase.ALL.get(1);
    ChordTrial own = new ChordTrial(null, "one", right, audio, 0);
    ChordTrial other = new ChordTrial(null, "two", mistake, audio, 0);
    ThesisDetector detector = new ThesisDetector(ChordParameters.PHAT, List.of(own, own, other));
    assertThat(ThesisCase.ALL).hasSize(66);
    assertThat(detector.hear(own)).isEqualTo(mistake.played());
  }
}
