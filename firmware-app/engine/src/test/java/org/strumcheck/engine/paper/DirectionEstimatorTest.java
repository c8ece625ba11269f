package org.strumcheck.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;

class DirectionEstimatorTest {
  private static final double GAP = 0.046;
  private static final Shape E = Shape.parse("022100");

  private static float[] strum(Direction direction, long seed) {
    return new Strummer(Analysis.RATE, seed).strum(E, direction, GAP).render(0.4);
  }

  private static double[] peaksAt(int... windows) {
    double[] change = new double[60];
    Arrays.stream(windows).forEach(window -> change[window] = 1 - window / 100.0);
    return change;
  }

  @Test
  void theDecayFactorIgnoresWhatIsNew() {
    ChangeFunction.Decay decay =
        ChangeFunction.fitDecay(
            new double[] {-10, -20, -30, -40}, new double[] {-11, -2, -33, -44});
    assertThat(decay.alpha()).isCloseTo(1.1, within(1e-9));
    assertThat(decay.epsilon()).isCloseTo(20, within(1e-9));
  }

  @Test
  void notesEndAtTheFirstUnevenGap() {
    assertThat(PlayedNotes.find(peaksAt(4, 8, 13, 17, 40, 44)).windows())
        .containsExactly(0, 4, 8, 13, 17);
  }

  @Test
  void twoClosePeaksAreOneNote() {
    assertThat(PlayedNotes.find(peaksAt(5, 7, 10)).windows()).containsExactly(0, 5, 10);
  }

  @Test
  void aSlowStrumIsCountedAndItsSpeedIsInNotesPerSecond() {
    StrokeFeatures features = new StrokeFeatures(strum(Direction.DOWN, 1));
    assertThat(features.noteCount()).isBetween(5, 7);
    assertThat(features.notesPerSecond()).isCloseTo(1 / GAP, within(4.0));
  }

  @Test
  void theCentroidsFollowTheNotesAtKnownDelays() {
    float[] clip = new float[Analysis.samples(0.2)];
    for (int i = 0; i < clip.length; i++) {
      clip[i] =
          (float) Math.sin(2 * Math.PI * (i < clip.length / 2 ? 500 : 1000) * i / Analysis.RATE);
    }
    assertThat(new StrokeFeatures(clip).centroidsWithKnownDelays(List.of(0.0, 0.15)))
        .containsExactly(new double[] {500, 600, 700, 800, 900, 1000}, within(5.0));
  }

  @Test
  void mfccsIgnoreLevelAndTheFirstFollowsTheSlope() {
    double[] falling =
        IntStream.range(0, Spectrogram.BINS).mapToDouble(k -> Math.exp(-k / 50.0)).toArray();
    assertThat(Mfcc.of(falling)[0]).isPositive();
    assertThat(Mfcc.of(Arrays.stream(falling).map(p -> 100 * p).toArray()))
        .containsExactly(Mfcc.of(falling), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(
      value = DirectionMethod.class,
      mode = EnumSource.Mode.MATCH_ALL,
      names = ".*_(FISHER|SVM)")
  void lowToHighLeansFurtherTowardsDownThanHighToLow(DirectionMethod method) {
    assertThat(chanceOfDown(Direction.DOWN, method))
        .isGreaterThan(chanceOfDown(Direction.UP, method) + 0.1);
  }

  private static double chanceOfDown(Direction played, DirectionMethod method) {
    DirectionEstimator estimator = new DirectionEstimator();
    return IntStream.range(0, 8)
        .mapToObj(seed -> estimator.estimate(strum(played, seed), Instrument.GUITAR, method))
        .mapToDouble(
            heard ->
                heard.direction() == Direction.DOWN ? heard.confidence() : 1 - heard.confidence())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Instrument.class)
  void everyInstrumentAnswersEvenAClickButNotSilence(Instrument instrument) {
    DirectionEstimator estimator = new DirectionEstimator();
    assertThat(
            estimator.estimate(new float[] {1}, instrument, DirectionMethod.MFCC_SVM).confidence())
        .isBetween(0.5, 1.0);
    assertThat(estimator.estimate(new float[999], instrument, DirectionMethod.MFCC_SVM).direction())
        .isEqualTo(Direction.UNSURE);
  }

  @Test
  void modelsSurviveWritingAndAnotherVersionIsRefused() {
    DirectionModels shipped = DirectionModels.shipped();
    assertThat(DirectionModels.parse(shipped.format())).isEqualTo(shipped);
    assertThatThrownBy(() -> DirectionModels.parse(shipped.format().replaceFirst("\t1", "\t2")))
        .hasMessageContaining("version 1");
  }
}
