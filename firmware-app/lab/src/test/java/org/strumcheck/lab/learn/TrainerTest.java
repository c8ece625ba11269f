package org.strumcheck.lab.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;
import org.strumcheck.engine.net.StreamRunner;
import org.strumcheck.lab.learn.Design.Stage;

class TrainerTest {
  private static final int ROWS = 12;
  private static final Design CROPPED_AND_POOLED =
      new Design(
          "test",
          1,
          List.of(
              Stage.of(6, -1, 0),
              Stage.of(5, -3, 0, 4).cropped(2, 8).withPooling(),
              Stage.of(1, 0)),
          List.of(),
          1,
          0);
  private static final Design CAUSAL =
      new Design(
          "test",
          1,
          List.of(Stage.of(8, 0, -1), Stage.of(8, 0, -2), Stage.of(1, 0)),
          List.of(),
          8,
          0);

  private final Random random = new Random(1);

  private float[][] features() {
    float[][] features = new float[ROWS][2];
    for (float[] row : features) {
      row[0] = random.nextBoolean() ? 1 : -1;
      row[1] = random.nextFloat();
    }
    return features;
  }

  /** The answer is whether the first feature differs from what it was three rows ago. */
  private Network learnADelayedComparison() {
    return learnADelayedComparison(CAUSAL);
  }

  private Network learnADelayedComparison(Design design) {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      float[][] features = features();
      Example example = Example.of(features, ROWS, 1);
      for (int row = 3; row < ROWS; row++) {
        example.expect(row, 0, features[row][0] == features[row - 3][0] ? 0 : 1, 1);
      }
      examples.add(example);
    }
    Trainer trainer = new Trainer(design, ROWS, 2, 1);
    trainer.learn(examples, 2500, 2500);
    return trainer.learnt();
  }

  @Test
  void gradientsMatchFiniteDifferences() {
    Example example = Example.of(features(), 8, 1);
    for (int row = 0; row < 8; row++) {
      example.expect(row, 0, row % 2, 1);
    }
    Trainer trainer = new Trainer(CROPPED_AND_POOLED, ROWS, 2, 1);
    trainer.learnFrom(List.of(example));
    LearningLayer first = trainer.layers.get(0);
    float[] gradient = first.weightGradient.clone();
    float step = 1e-3f;
    double largest = 0;
    for (int i = 0; i < gradient.length; i++) {
      first.weights[i] += step;
      double above = trainer.learnFrom(List.of(example));
      first.weights[i] -= 2 * step;
      double below = trainer.learnFrom(List.of(example));
      first.weights[i] += step;
      assertThat((double) gradient[i]).isCloseTo((above - below) / 2 / step, within(2e-3));
      largest = Math.max(largest, Math.abs(gradient[i]));
    }
    assertThat(largest).isGreaterThan(0.05);
  }

  @Test
  void whatIsLearntSurvivesItsFileAndRunsInThePedal() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    learnADelayedComparison().write(file);
    Network network = Network.read(new ByteArrayInputStream(file.toByteArray()));
    float[][] features = features();
    float[][] atOnce = new RowRunner(network, ROWS).run(features);
    StreamRunner stream = new StreamRunner(network);
    for (int row = 0; row < ROWS; row++) {
      assertThat(stream.step(features[row])[0]).isCloseTo(atOnce[row][0], within(1e-3f));
      if (row >= 3) {
        assertThat(atOnce[row][0] > 0).isEqualTo(features[row][0] != features[row - 3][0]);
      }
    }
  }

  @Test
  void goingOnStartsFromTheGivenWeightsAndValidatingChangesNone() {
    Network learnt = learnADelayedComparison();
    Trainer trainer = new Trainer(CAUSAL, ROWS, 2, 2);
    Example example = Example.of(features(), ROWS, 1);
    example.expect(5, 0, 1, 1);

    trainer.startFrom(learnt);
    trainer.validate(Collections.nCopies(64, example));

    assertThat(trainer.learnt().layers())
        .zipSatisfy(
            learnt.layers(),
            (now, before) -> assertThat(now.weights()).isEqualTo(before.weights()));
    assertThatThrownBy(() -> new Trainer(CROPPED_AND_POOLED, ROWS, 2, 1).startFrom(learnt))
        .hasMessageContaining("other layers");
  }

  @Test
  void thriftLeavesFewerUnitsActive() {
    Design thrifty = new Design("test", 1, CAUSAL.stages(), List.of(), CAUSAL.batch(), 1e-3);

    assertThat(activeInFirstLayer(learnADelayedComparison(thrifty)))
        .isPositive()
        .isLessThan(activeInFirstLayer(learnADelayedComparison()) * 3 / 4);
  }

  private int activeInFirstLayer(Network network) {
    int active = 0;
    for (float[] row :
        new RowRunner(new Network(network.layers().subList(0, 1), 1), ROWS).run(features())) {
      for (float value : row) {
        active += value > 0 ? 1 : 0;
      }
    }
    return active;
  }

  @Test
  void theSameSeedLearnsTheSameNetwork() throws IOException {
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    learnADelayedComparison().write(first);
    new TrainerTest().learnADelayedComparison().write(second);
    assertThat(second.toByteArray()).isEqualTo(first.toByteArray());
  }
}
