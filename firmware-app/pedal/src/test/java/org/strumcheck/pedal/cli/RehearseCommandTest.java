package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.testing.ChildJvm;
import org.strumcheck.pedal.testing.Rehearsed;
import org.strumcheck.pedal.testing.Strums;

class RehearseCommandTest {
  @TempDir Path folder;
  private Path take;

  @BeforeEach
  void recordG() throws IOException {
    take = Strums.write(folder.resolve("take.wav"), "320003");
  }

  @Test
  void printsAStateAtTimeZeroAndThenOnlyOnChange() {
    List<JsonNode> states = Rehearsed.of(take).states();

    assertThat(states.get(0).get("time").asDouble()).isZero();
    assertThat(states.get(0).fieldNames())
        .toIterable()
        .containsExactly("file", "type", "time", "drill", "view", "leds");
    assertThat(states).hasSizeGreaterThan(1);
    for (int i = 1; i < states.size(); i++) {
      assertThat(shown(states.get(i))).isNotEqualTo(shown(states.get(i - 1)));
      assertThat(states.get(i).get("time").asDouble())
          .isGreaterThanOrEqualTo(states.get(i - 1).get("time").asDouble());
    }
  }

  private static List<JsonNode> shown(JsonNode state) {
    return List.of(state.get("drill"), state.get("view"), state.get("leds"));
  }

  @Test
  void aSettingChangesTheVerdict() {
    assertThat(Rehearsed.of(take).last().at("/view/verdict").asText()).isEqualTo("wrong");
    assertThat(Rehearsed.of(take, "Target=g").last().at("/view/verdict").asText())
        .isEqualTo("correct");
  }

  @Test
  void stompsComeAtTheirTimesInAnyOrder() {
    Rehearsed rehearsed = Rehearsed.withStomps(take, "1,1:left-tap 0.1:right-tap");

    assertThat(
            Stream.of(0.05, 1.05, 1.15).map(time -> rehearsed.at(time).at("/view/name").asText()))
        .containsExactly("C", "G", "C");
  }

  @Test
  void aStompAfterTheEndIsPointedOut() {
    Invocation run = Invocation.of("rehearse", "--stomps", "12:left-tap", take.toString());

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("it ends at 0:01.30, before 12:left-tap");
  }

  @Test
  void eachFileStartsFromTheDefaults() {
    String file = take.toString();
    List<String> lines =
        Invocation.of("rehearse", "--json", "--stomps", "0.1:right-tap", file, file)
            .out()
            .lines()
            .toList();

    assertThat(lines).isNotEmpty();
    assertThat(lines.subList(lines.size() / 2, lines.size()))
        .isEqualTo(lines.subList(0, lines.size() / 2));
  }

  @Test
  void nothingIsSaved() throws Exception {
    Path home = Files.createDirectory(folder.resolve("home"));
    Map<String, String> environment =
        Map.of(
            "HOME",
            home.toString(),
            "XDG_DATA_HOME",
            home.toString(),
            "JAVA_TOOL_OPTIONS",
            "-Duser.home=" + home);
    List<String> args = List.of("rehearse", "--set", "target=G", take.toString());
    try (ChildJvm jvm = new ChildJvm(folder, environment, Main.class, args)) {
      assertThat(jvm.awaitOutput("Clean strums of G: \\d")).endsWith("1");
    }

    assertThat(home).isEmptyDirectory();
  }

  @Test
  void aListsCellsOverruleTheOptionsAndEmptyOnesDoNot() throws IOException {
    Invocation run =
        rehearseList(
            "file\ttarget\tstomps\tpupil\ntake.wav\tAm\t\tJo\ntake.wav\ntake.wav\t\t0.1:right-tap\n",
            "--set=target=D");

    assertThat(run.status()).isZero();
    assertThat(Rehearsed.printedBy(run).course("/view/name")).containsExactly("Am", "D", "A");
    assertThat(run.err()).contains("ignoring the column \"pupil\"");
  }

  @Test
  void anEmptyCellIsTheDefaultWhateverTheRowAbove() throws IOException {
    Invocation run =
        rehearseList("file,drill,strum.speedUp,capo\ntake.wav,strum,2,\"2,00\"\ntake.wav,,,\n");

    assertThat(run.err()).isEmpty();
    assertThat(Rehearsed.printedBy(run).course("/drill")).containsExactly("strum", "chord-check");
  }

  @Test
  void badRowsAndFilesAreNamedAndTheOthersStillRun() throws IOException {
    Files.writeString(folder.resolve("text.wav"), "not a recording");
    Invocation run =
        rehearseList(
            "file,target,stomps\ntake.wav,H7,\ntake.wav,,1:kick\ngone.wav,,\ntext.wav,,\ntake.wav,E,\n");

    assertThat(run.status()).isOne();
    assertThat(Rehearsed.printedBy(run).course("/view/name")).containsExactly("E");
    assertThat(run.err())
        .contains(
            "line 2 (take.wav)",
            "is not a chord",
            "line 3 (take.wav): \"1:kick\" is not a stomp",
            "gone.wav: there is no such file",
            "text.wav: ");
  }

  private Invocation rehearseList(String text, String... options) throws IOException {
    Path list = Files.writeString(folder.resolve("list.tsv"), text);
    return Invocation.of(
        Stream.concat(
                Stream.of("rehearse", "--json", "--jobs", list.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set    | target       | --set takes KEY=VALUE
          --set    | tempo=90     | there is no setting called "tempo"
          --set    | target=H7    | is not a chord
          --set    | drill=dance  | drill must be one of chord-check,
          --set    | changes=A    | two different chords
          --stomps | right-tap    | is not a stomp
          --stomps | -1:right-tap | is not a stomp
          --jobs   | list.tsv     | not both
          """)
  void wrongUsageIsExplained(String option, String value, String cause) {
    Invocation run = Invocation.of("rehearse", option + "=" + value, take.toString());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }
}
