package org.strumcheck.pedal.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Hearing;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

class PerformanceTest {
  private static final ListenerSettings SETTINGS =
      ListenerSettings.DEFAULTS.withStrictness(Strictness.TEACHER);
  private static final Map<String, String> SHAPES =
      Map.of(
          "G", "320003", "Em", "022000", "C", "x32010", "D", "xx0232", "Am", "x02210", "F#",
          "244322");
  private static final double IN_RHYTHM = 0.3;
  private static final double SLOWLY = 1;

  private final List<PlayedChord> results = new ArrayList<>();
  private final List<Integer> steps = new ArrayList<>();
  private Performance performance = song("G Em C D Am");
  private double time;

  /** An ear that is sure of every string. */
  private record Heard(Shape shape) implements Hearing {
    @Override
    public double struck(Pitch pitch) {
      return Fretboard.STANDARD.pitches(shape).contains(pitch) ? 6 : -8;
    }

    @Override
    public double ringing(Pitch pitch) {
      return struck(pitch);
    }

    @Override
    public double confidence() {
      return 1;
    }

    @Override
    public Judgement against(Target target) {
      return Verdicts.judge(target, shape, Fretboard.STANDARD, Leniency.SLIPS);
    }
  }

  private Performance song(String chords) {
    return new Performance(
        Arrays.stream(chords.split(" ")).map(Target::parse).toList(), SETTINGS, 0, results::add);
  }

  /** Returns the first letter of each light, or a dot for none. */
  private String play(double gap, String strums) {
    StringBuilder lights = new StringBuilder();
    for (String strum : strums.split(" ", -1)) {
      time += gap;
      Shape shape = Shape.parse(SHAPES.getOrDefault(strum, strum));
      lights.append(
          switch (performance.struck(time, new Heard(shape)).verdict()) {
            case CORRECT -> 'g';
            case FLAWED -> 'a';
            case WRONG -> 'r';
            case UNSURE -> '.';
          });
      steps.add(performance.position().step());
    }
    return lights.toString();
  }

  @Test
  void anyNumberOfStrumsMakeAChordAndTheSongGoesRound() {
    assertThat(play(SLOWLY, "G G G Em C C D Am Am G")).isEqualTo("gggggggggg");
    assertThat(steps).containsExactly(0, 0, 0, 1, 2, 2, 3, 4, 4, 5);
  }

  @Test
  void partialUpStrokesStayOnTheirChord() {
    assertThat(play(IN_RHYTHM, "G xxx003 G xxx003 Em xxx000 C xxx010 D xxx232"))
        .isEqualTo("gggggggggg");
    assertThat(steps).containsExactly(0, 0, 0, 0, 1, 1, 2, 2, 3, 3);
  }

  @Test
  void openStringsInAChangeAreNoMistake() {
    performance = song("C D Am");

    assertThat(play(IN_RHYTHM, "C C C xx0000 D D xxx000 Am")).doesNotContain("r", "a");
    assertThat(steps).endsWith(1, 1, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xx0212", "xx0230", "xx0233", "xx0222"})
  void colourOnTheRightChordIsGreen(String coloured) {
    performance = song("G D Am");

    assertThat(play(SLOWLY, "G D " + coloured + " Am")).isEqualTo("gggg");
    assertThat(steps).containsExactly(0, 1, 1, 2);
  }

  @Test
  void aWrongChordIsRedWhileItLastsAndNoLonger() {
    assertThat(play(SLOWLY, "G G F# F# C C D")).isEqualTo("ggrrggg");
    assertThat(steps).containsExactly(0, 0, 1, 1, 2, 2, 3);
  }

  @Test
  void aWrongChordFromElsewhereInTheSongIsRedToo() {
    performance = song("B5 A5 G5 F5 E5");

    assertThat(play(SLOWLY, "x244xx x022xx 355xxx x244xx 022xxx")).isEqualTo("gggrg");
  }

  @Test
  void aWrongChordMayBePutRight() {
    assertThat(play(SLOWLY, "G F# Em C")).isEqualTo("grgg");
    assertThat(steps).containsExactly(0, 1, 1, 2);
  }

  @Test
  void aSkippedChordIsFollowed() {
    assertThat(play(SLOWLY, "G G C C D")).isEqualTo("ggggg");
    assertThat(steps).containsExactly(0, 0, 2, 2, 3);
  }

  @Test
  void theRelativeMajorIsNoColourOnAMinorChord() {
    performance = song("D Em Bm G C");

    assertThat(play(SLOWLY, "D Em G C")).isEqualTo("gggg");
    assertThat(steps).containsExactly(0, 1, 3, 4);
  }

  @Test
  void aPlayerWhoStopsMayStartAgainFromTheTop() {
    play(SLOWLY, "G Em C");
    time += 5;

    assertThat(play(SLOWLY, "G Em")).isEqualTo("gg");
    assertThat(steps).endsWith(0, 1);
  }

  @Test
  void aPlayerWhoGoesBackWithoutStoppingIsFoundWithinAChord() {
    performance = song("G Em C D Am F#");

    assertThat(play(SLOWLY, "G Em C D G G Em Em C")).endsWith("ggg");
    assertThat(performance.position()).isEqualTo(new Position(2, true));
  }

  @Test
  void eachChordPlayedHasOneResultAndASkippedOneHasNone() {
    play(SLOWLY, "G G G F# F# C C Am Am");
    performance.settle();

    assertThat(results)
        .extracting(PlayedChord::step, chord -> chord.judgement().verdict())
        .containsExactly(
            tuple(0, Verdict.CORRECT),
            tuple(1, Verdict.WRONG),
            tuple(2, Verdict.CORRECT),
            tuple(4, Verdict.CORRECT));
  }

  @Test
  void thePedalsOwnConfusionIsNotHeldAgainstThePlayer() {
    performance = song("G Em C D Am F#");

    assertThat(play(SLOWLY, "G Em C D G G Em Em C C")).contains("r");
    performance.settle();

    assertThat(results)
        .hasSizeGreaterThan(5)
        .allMatch(chord -> chord.judgement().verdict() == Verdict.CORRECT);
  }

  @Test
  void aChordThatIsWrittenTwiceTakesTwoStrums() {
    performance = song("G G C");

    assertThat(play(SLOWLY, "G G G C")).isEqualTo("gggg");
    assertThat(steps).containsExactly(0, 1, 1, 2);
  }
}
