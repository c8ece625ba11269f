package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SampleAnalysisTest {
  @Test
  void reachesTheCodeForRightChordsWrongChordsAndNotes() throws IOException {
    StringWriter printed = new StringWriter();
    SampleAnalysis.run(new PrintWriter(printed));
    assertThat(printed.toString())
        .contains("\"verdict\":\"correct\"", "\"verdict\":\"wrong\"", "\"type\":\"note\"");
  }
}
