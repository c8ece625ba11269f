package org.strumcheck.pedal.drill.strum;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.testing.DrillRig;
import org.strumcheck.pedal.testing.Room;

class LatencyCalibrationTest {
  private DrillRig rig;
  private Room room;

  @BeforeEach
  void startByFoot(@TempDir Path folder) {
    rig = new DrillRig(folder);
    rig.store.change(Map.of("output.latency", "30"));
    rig.choose("Drills", "Strum pattern");
    rig.choose("Calibrate timing");
    room = new Room(rig);
    room.tap(Stomp.Foot.RIGHT);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private CalibrationView at(double time) {
    return (CalibrationView) room.until(time).content();
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "0.01, 43", "-3, 320"})
  void measuresAClickThatComesBack(double leak, int millis) {
    room.leak = leak;
    room.delay = millis / 1000.0;
    assertThat(at(4).stage()).isEqualTo(CalibrationView.Stage.DONE);
    assertThat(rig.store.current().get(OutputSettings.LATENCY)).isEqualTo(millis);
  }

  @Test
  void otherwiseMeasuresAPlayerWhoStrumsAlong() {
    assertThat(at(4.3).stage()).isEqualTo(CalibrationView.Stage.PLAY_ALONG);
    double first = room.clicks().get(5);
    Random hand = new Random(1);
    for (int i = 2; i < 16; i++) {
      room.strum(first + 0.7 * i + 0.12 + 0.01 * hand.nextGaussian(), "022000", Direction.DOWN);
    }
    assertThat(at(16).latencyMillis()).isBetween(108, 132);
  }

  @Test
  void listensAgainIfTheClickCameBackUnevenly() {
    room.leak = 1;
    room.delay = 0.02;
    at(2);
    room.delay = 0.05;
    assertThat(at(8).latencyMillis()).isEqualTo(50);
  }

  @Test
  void silenceChangesNothing() {
    assertThat(at(16))
        .extracting("stage", "latencyMillis")
        .containsExactly(CalibrationView.Stage.FAILED, 30);
  }

  @Test
  void saysWhenThereIsNoOutput() {
    rig.session.audio().report(Duplex.Output.MISSING);
    assertThat(at(0.1).sentence()).contains("no output");
  }
}
