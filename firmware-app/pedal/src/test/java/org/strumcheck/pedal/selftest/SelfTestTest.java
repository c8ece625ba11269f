package org.strumcheck.pedal.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.PASS;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.Pedal;
import org.strumcheck.pedal.audio.live.PlayedSoundcard;
import org.strumcheck.pedal.cli.Invocation;
import org.strumcheck.pedal.network.NetworkStatus.Mode;
import org.strumcheck.pedal.system.Health;
import org.strumcheck.pedal.testing.Api;

class SelfTestTest {
  private static final int RATE = 16_000;

  @TempDir Path folder;

  private static List<Finding> hear(double peak, double noise, double hum) {
    Random random = new Random(1);
    float[] sound = new float[RATE];
    for (int i = 0; i < RATE; i++) {
      sound[i] =
          (float) (noise * random.nextGaussian() + hum * Math.sin(2 * Math.PI * 60 * i / RATE));
    }
    sound[RATE - 1] = (float) peak;
    return SoundChecks.of(sound, RATE);
  }

  @Test
  void tellsLevelNoiseAndHumApart() {
    assertThat(hear(0.3, 1e-4, 0)).extracting(Finding::grade).containsExactly(PASS, PASS, PASS);
    assertThat(hear(0, 0, 0)).extracting(Finding::grade).containsExactly(WARN, PASS, PASS);
    assertThat(hear(1, 0.005, 0)).extracting(Finding::grade).containsExactly(FAIL, WARN, PASS);
    assertThat(hear(0.3, 0, 0.003).get(2))
        .extracting("grade", "detail")
        .containsExactly(WARN, "-53 dBFS at 60 Hz");
  }

  @Test
  void eachFaultSaysWhatToDoAndNoNetworkIsNamed() {
    Map<String, String> problems =
        Map.of(
            "gpio",
            "Check the pins",
            "display",
            "Check SDA",
            "network",
            "Lost Attic",
            "database",
            "Full");
    Health.Report computer =
        new Health.Report("1", "17", "Linux", "Pi", 1, 4, null, 1, 10, 85.0, true, 1);

    assertThat(Fittings.check(true, Mode.JOINED, problems))
        .allMatch(finding -> finding.grade() == FAIL && finding.advice() != null)
        .noneMatch(finding -> finding.text().contains("Attic"));
    assertThat(Fittings.check(true, Mode.JOINED, Map.of()))
        .allMatch(finding -> finding.grade() == PASS);
    assertThat(ComputerChecks.of(computer, folder))
        .extracting(Finding::grade)
        .containsExactly(FAIL, FAIL, FAIL);
    assertThat(folder).isEmptyDirectory();
    assertThat(SpeedCheck.judge(0.9).grade()).isEqualTo(FAIL);
    assertThat(SelfTest.outputFinding(OptionalDouble.of(0.5)).detail()).endsWith("granted 500");
  }

  @Test
  void boardsWithKnownFaultsAreNamed() {
    assertThat(ComputerChecks.board("Raspberry Pi 3 Model B Plus Rev 1.3").advice())
        .contains("crackles")
        .doesNotContain("hotspot");
    assertThat(ComputerChecks.board("Raspberry Pi Zero 2 W Rev 1.0").advice())
        .contains("crackles", "hotspot");
    assertThat(ComputerChecks.board("Raspberry Pi 4 Model B Rev 1.2").grade()).isEqualTo(PASS);
  }

  @Test
  void doctorSaysThatARecordingWasTooShort() throws IOException {
    Path take = folder.resolve("short.wav");
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(new byte[RATE / 5]),
            new AudioFormat(RATE, 16, 1, true, false),
            RATE / 10),
        AudioFileFormat.Type.WAVE,
        take.toFile());
    assertThat(
            Invocation.of("doctor", "--input", take.toString(), "--data", folder.toString()).out())
        .contains("a recording of over 5 seconds")
        .doesNotContain("Plug in");
  }

  @Test
  void doctorAsksARunningPedal() throws Exception {
    PlayedSoundcard card = new PlayedSoundcard();
    try (Pedal pedal =
        new Pedal(new Pedal.Options(folder, "127.0.0.1", 0, null, null), card::inputFor)) {
      new Api(pedal.address()).awaitState("/input/channels", "2");
      assertThat(Invocation.of("doctor", "--port", "" + pedal.address().getPort()).out())
          .contains(
              "PASS  Input    Modelling amp (USB), 16000 Hz",
              "WARN  Level",
              "WARN  Output",
              "SKIP  Pins",
              "times real time");
    }
  }

  @Test
  void doctorAloneFailsWithoutAnInterface() {
    Invocation run =
        Invocation.of("doctor", "--input", "demo", "--data", folder.resolve("new").toString());
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("FAIL  Input", "Plug in a USB interface", "PASS  Storage");
    assertThat(folder).isEmptyDirectory();
  }
}
