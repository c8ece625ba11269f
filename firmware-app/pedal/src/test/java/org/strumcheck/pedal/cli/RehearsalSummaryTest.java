package org.strumcheck.pedal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.pedal.testing.Strums;

class RehearsalSummaryTest {
  private static final String G = "320003";
  private static final String C = "x32010";
  private static final String D = "xx0232";

  @TempDir Path folder;

  @Test
  void aSongHasOneRowForEachChordUpToTheLast() throws IOException {
    String summary =
        summarise(List.of(G, G, C, D), "--set=drill=progression", "--set=progression=G C D");

    assertThat(summary)
        .contains("take.wav, 0:04.30", "Song: G C D", "Totals: 3 correct", "to the end once")
        .containsPattern(
            "(?s)0:00\\.\\d\\d  G +correct.*0:02\\.\\d\\d  C +correct.*0:03\\.\\d\\d  D +correct");
  }

  @Test
  void aRedLightInASongIsListedThoughTheChordWasMostlyRight() throws IOException {
    String summary =
        summarise(
            List.of(G, G, "244322", G, G, C), "--set=drill=progression", "--set=progression=G C");

    assertThat(summary)
        .containsPattern("0:02\\.\\d\\d  (\\(red light\\)|\\w+ +wrong) +That was F#");
  }

  @Test
  void onlyARepeatedRemarkIsAHabit() throws IOException {
    String summary = summarise(List.of(D, C, D, G));

    assertThat(summary)
        .contains("Totals: 1 correct, 3 wrong", "Habit on C, 2 times in 4", "strums of C: 1 of 4")
        .containsOnlyOnce("Habit");
  }

  @Test
  void strummingIsMarkedByTheBarAndTimed() throws IOException {
    String summary =
        summarise(
            List.of(G, G, G, G, G, G),
            "--set=drill=strum",
            "--set=strum.pattern=D-D-D-D-",
            "--set=strum.tempo=120",
            "--stomps=0:right-tap");

    assertThat(summary)
        .contains("D-D-D-D- at 120 bpm", "Clean bars: 0 of")
        .containsPattern("bar 1 +flawed +\\d missed")
        .containsPattern("Timing: .* on average");
  }

  @Test
  void theTunerGivesEachStringThatWasPlayed() throws IOException {
    assertThat(summarise(List.of("x0xxxx"), "--stomps=0:right-hold"))
        .contains("Tuner: E2 A2")
        .containsPattern("A2 +(correct|flawed)");
  }

  @Test
  void silenceIsSaid() throws IOException {
    assertThat(summarise(List.of())).contains("No playing was heard").doesNotContain("Totals");
  }

  @ParameterizedTest
  @CsvSource({
    "strum, right switch",
    "jam, right switch",
    "lesson, right switch",
    "lead, No bend",
    "weak-spots, no weak spots"
  })
  void aDrillWithNothingToMarkSaysWhy(String drill, String why) throws IOException {
    assertThat(summarise(List.of(G), "--set=drill=" + drill)).contains(why);
  }

  private String summarise(List<String> shapes, String... options) throws IOException {
    Path take = Strums.write(folder.resolve("take.wav"), shapes.toArray(String[]::new));
    List<String> args = new ArrayList<>(List.of("rehearse", take.toString()));
    args.addAll(List.of(options));
    Invocation run = Invocation.of(args.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }
}
