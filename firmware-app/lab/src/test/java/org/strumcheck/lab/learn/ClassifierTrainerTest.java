package org.strumcheck.lab.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.lab.learn.ClassifierTrainer.Labelled;

class ClassifierTrainerTest {
  private static final ClassifierTrainer QUICK = new ClassifierTrainer(8, 20_000, 0.1, 1e-3, 1);
  private static final List<String> FEATURES = List.of("hertz", "fall");
  private static final List<String> LABELS = List.of("alike", "unlike");
  private static final Classifier CROSSED = crossed();

  /** No straight line parts these, and the two features differ in scale. */
  private static Classifier crossed() {
    Random random = new Random(1);
    List<Labelled> examples = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double[] values = {500 + 100 * random.nextGaussian(), random.nextGaussian()};
      examples.add(new Labelled(values, LABELS.get((values[0] - 500) * values[1] > 0 ? 0 : 1), 1));
    }
    return QUICK.train(FEATURES, LABELS, examples);
  }

  @Test
  void learnsACurvedBoundaryThatSurvivesItsFile() {
    Classifier read = Classifier.parse(CROSSED.format()).fedWith(FEATURES);
    assertThat(read.likeliest(new double[] {600, 1})).isEqualTo("alike");
    assertThat(read.likeliest(new double[] {400, -1})).isEqualTo("alike");
    assertThat(read.likeliest(new double[] {400, 1})).isEqualTo("unlike");
    assertThat(read.likeliest(new double[] {600, -1})).isEqualTo("unlike");
    assertThat(crossed().format()).isEqualTo(CROSSED.format());
  }

  @Test
  void weightsSetTheChancesWhereNothingIsKnown() {
    double[] unknown = {Double.NaN, Double.NaN};
    List<Labelled> examples =
        List.of(new Labelled(unknown, "alike", 3), new Labelled(unknown, "unlike", 1));
    assertThat(QUICK.train(FEATURES, LABELS, examples).chance("alike", unknown))
        .isCloseTo(0.75, within(0.05));
  }

  @Test
  void refusesOtherFeaturesAnotherVersionAndADamagedFile() {
    String text = CROSSED.format();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CROSSED.fedWith(List.of("fall", "hertz")))
        .withMessageContaining("train it again");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Classifier.parse(text.replace("classifier 1", "classifier 2")))
        .withMessageContaining("strumcheck classifier 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Classifier.parse(text.substring(0, text.length() / 2)))
        .withMessageContaining("classifier is");
  }
}
