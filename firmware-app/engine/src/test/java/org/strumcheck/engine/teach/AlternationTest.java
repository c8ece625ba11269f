package org.strumcheck.engine.teach;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Direction;

class AlternationTest {
  /** A letter every half second, as the stroke sounds. The networks call every one of them down. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "one that sounds wrong,  D.U.D.D.D.U.D.U.D.U.D.U,         DUDUDUDUDUDU",
    "a pause,                D.U.D.U.D.U.....D.U.D.U.D.U,     DUDUDUDUDUDU",
    "a missed stroke,        D.U.D.U.D.U...U.D.U.D.U.D.U.D,   DUDUD?UDUDUDUD",
    "a stray sound,          D.U.D.U.D.UU..D.U.D.U.D.U.D,     DUDUD?UDUDUDUD",
    "the first one missed,   U.D.U.D.U.D.U.D.U.D,             UDUDUDUDUD",
    "one stroke,             U,                               D",
    "none,                   '',                              ''"
  })
  void theCountSurvives(String mishap, String played, String expected) {
    int[] at = IntStream.range(0, played.length()).filter(i -> played.charAt(i) != '.').toArray();
    double[] times = IntStream.of(at).mapToDouble(i -> i / 2.0).toArray();
    double[] odds =
        IntStream.of(at)
            .mapToDouble(i -> (played.charAt(i) == 'D' ? 5 : 1) + i % 3 * 0.1)
            .toArray();

    String labels =
        Alternation.label(times, odds).stream()
            .map(way -> way == Direction.DOWN ? "D" : way == Direction.UP ? "U" : "?")
            .collect(joining());

    assertThat(labels).as(mishap).isEqualTo(expected);
  }
}
