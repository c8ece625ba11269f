package org.strumcheck.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.synth.Strummer;

class ChordMatcherTest {
  private static float[] clip(Strummer guitar, Shape shape) {
    return guitar.strum(shape, Direction.DOWN, 0.012).render(ChordFeatures.CLIP_SECONDS);
  }

  private static Strummer guitar() {
    return new Strummer(Analysis.RATE, 1);
  }

  static Stream<ChordParameters> parameters() {
    return Stream.concat(
        Stream.of(ChordParameters.LPC, ChordParameters.PHAT.withDftLength(16_384)),
        Stream.of(Distance.values()).map(ChordParameters.PHAT::withDistance));
  }

  @ParameterizedTest
  @MethodSource("parameters")
  void tellsChordsThatDifferInOneNote(ChordParameters parameters) {
    ChordMatcher matcher = new ChordMatcher(parameters, Fretboard.STANDARD, 440);
    List<Shape> shapes = Stream.of("x02220", "x02210", "x02230").map(Shape::parse).toList();
    assertThat(shapes.stream().map(shape -> matcher.nearest(clip(guitar(), shape), shapes)))
        .isEqualTo(shapes);
  }

  @Test
  void referencesFollowTuningCapoAndReferencePitch() {
    Fretboard board = new Fretboard(Tuning.parse("D2 A2 D3 G3 A3 D4"), new Capo(3));
    Shape played = Shape.parse("555555");
    List<Shape> shapes = List.of(Shape.parse("444444"), played, played.movedUp(1));
    float[] clip = clip(guitar().fretboard(board).a4(415), played);
    assertThat(new ChordMatcher(ChordParameters.PHAT, board, 415).nearest(clip, shapes))
        .isEqualTo(played);
  }

  @Test
  void featuresIgnoreTheTransientAndTheLevel() {
    ChordFeatures features = new ChordFeatures(ChordParameters.PHAT);
    float[] clip = clip(guitar(), Shape.parse("x32010"));
    float[] before = features.of(clip);
    for (int i = 0; i < clip.length; i++) {
      clip[i] = i < Analysis.samples(0.25) ? 1 : clip[i] / 64;
    }
    assertThat(features.of(clip)).containsExactly(before, within(1e-4f));
  }

  @Test
  void levinsonDurbinRecoversAKnownProcess() {
    Random random = new Random(1);
    float[] x = new float[20_000];
    for (int n = 2; n < x.length; n++) {
      x[n] = (float) (1.2 * x[n - 1] - 0.5 * x[n - 2] + random.nextGaussian());
    }
    double[] a = LinearPrediction.levinsonDurbin(LinearPrediction.autocorrelation(x, 3));
    assertThat(a).containsExactly(new double[] {0, 1.2, -0.5, 0}, within(0.03));
    double[] whitened = LinearPrediction.autocorrelation(LinearPrediction.inverseFilter(x, a), 1);
    assertThat(whitened[1] / whitened[0]).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "COSINE, 0.113211",
    "EUCLIDEAN, 7.141428",
    "CORRELATION, 0.189115",
    "SPEARMAN, 0.5",
    "CITY_BLOCK, 9"
  })
  void distancesMatchTheirEquations(Distance distance, double expected) {
    assertThat(distance.between(new float[] {1, 2, 3}, new float[] {2, 1, 10}))
        .isCloseTo(expected, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"1, near", "2, near", "3, many", "99, many"})
  void theMajorityWinsAndATieGoesToTheNearer(int k, String winner) {
    var references = List.of(reference("many", 2), reference("near", 1), reference("many", 3));
    assertThat(new NearestNeighbours(Distance.EUCLIDEAN, k).classify(new float[] {0}, references))
        .isEqualTo(winner);
  }

  private static NearestNeighbours.Reference<String> reference(String label, float at) {
    return new NearestNeighbours.Reference<>(label, new float[] {at}, Distance.EUCLIDEAN);
  }

  @Test
  void aFullCacheForgetsWhatWasUnusedLongest() {
    List<String> made = new ArrayList<>();
    BoundedCache<String, Boolean> cache = new BoundedCache<>(2, made::add);
    List.of("a", "b", "a", "c", "a", "b").forEach(cache::get);
    assertThat(made).containsExactly("a", "b", "c", "b");
  }
}
