package org.strumcheck.engine.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.chord.PitchFeatures;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.stroke.FrameFeatures;
import org.strumcheck.engine.stroke.OrderFeatures;

class ModelsTest {
  private static final Models SHIPPED = Models.shipped();

  private static Network savedWithOtherFeatures(Network network) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    new Network(network.layers(), network.features() + 1).write(file);
    return Network.read(new ByteArrayInputStream(file.toByteArray()));
  }

  @Test
  void aModelThatLearntFromOtherFeaturesIsRefused() throws IOException {
    for (Models models :
        List.of(
            new Models(
                savedWithOtherFeatures(SHIPPED.tracker()), SHIPPED.order(), SHIPPED.pitches()),
            new Models(
                SHIPPED.tracker(), savedWithOtherFeatures(SHIPPED.order()), SHIPPED.pitches()),
            new Models(
                SHIPPED.tracker(), SHIPPED.order(), savedWithOtherFeatures(SHIPPED.pitches())))) {
      assertThatThrownBy(() -> new Listener(48_000, ListenerSettings.DEFAULTS, models, event -> {}))
          .hasMessageContaining("train it again");
    }
  }

  /** If this fails, raise the version of the features that changed, and then these sums. */
  @Test
  void featuresChangeOnlyWithTheirVersion() {
    SampleHistory history = new SampleHistory(Analysis.RATE);
    FrameFeatures frames = new FrameFeatures();
    Random noise = new Random(1);
    double ofFrames = 0;
    for (int i = 1; i <= Analysis.RATE; i++) {
      double tone = i < Analysis.RATE / 2 ? 0 : Math.sin(0.0864 * i) + Math.sin(0.26 * i) / 2;
      history.add((float) (0.1 * tone + 1e-3 * noise.nextGaussian()));
      ofFrames += i % FrameFeatures.HOP == 0 ? checksum(new float[][] {frames.next(history)}) : 0;
    }
    long start = Analysis.RATE / 2;
    double ofOrder = checksum(new OrderFeatures().of(history, start, 440));
    double ofPitches =
        checksum(new PitchFeatures().of(history, new Span(start, start + 500, start + 4000), 440));

    assertThat(
            new double[] {
              FrameFeatures.VERSION,
              ofFrames,
              OrderFeatures.VERSION,
              ofOrder,
              PitchFeatures.VERSION,
              ofPitches
            })
        .containsExactly(new double[] {1, 10188.6, 2, -430.9, 1, 1702.9}, within(0.5));
  }

  /** Columns weigh differently, so that moving one shows too. */
  private static double checksum(float[][] rows) {
    double sum = 0;
    for (float[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        sum += row[column] * (1.0 + column % 5);
      }
    }
    return sum;
  }
}
