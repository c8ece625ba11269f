package org.strumcheck.lab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.paper.LinearModel;

class LinearClassifiersTest {
  private final Random random = new Random(1);

  /** A large offset that both features share hides the class; only their difference shows it. */
  private double[][] cloud(double difference) {
    return Stream.generate(() -> 500 + 30 * random.nextGaussian())
        .map(shared -> new double[] {shared, shared + difference + 10 * random.nextGaussian()})
        .limit(1000)
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bothClassifiersFindTheTrueLogOdds(boolean svm) {
    double[][] down = cloud(10);
    double[][] up = cloud(-10);
    LinearModel fitted = svm ? LinearClassifiers.svm(down, up) : LinearClassifiers.fisher(down, up);
    LinearModel model = LinearClassifiers.calibrated(fitted, down, up);
    assertThat(model.score(new double[] {480, 490})).isCloseTo(2, within(0.4));
    assertThat(model.score(new double[] {520, 510})).isCloseTo(-2, within(0.4));
  }
}
