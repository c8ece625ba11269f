package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Clicks;
import org.strumcheck.pedal.testing.Daemon;
import org.strumcheck.pedal.testing.PulseAudioRig;

/** The daemon's real SourceDataLine, through PulseAudio. */
class ClickOutputTest {
  private static final String START = "{\"foot\": \"right\", \"gesture\": \"tap\"}";

  @Test
  void theClickIsInTheOutputAtItsSpacingEvenAfterUnplugging(@TempDir Path folder) throws Exception {
    try (PulseAudioRig pulse = new PulseAudioRig(folder);
        Daemon daemon = Daemon.start(folder, pulse.environment(), "--input", "default")) {
      Api api = new Api(daemon.address());
      api.set("strum.tempo", "200");
      api.set("drill", "strum");
      assertClicks(pulse, api);
      pulse.unplug();
      api.awaitState("/view/silent", "true");
      api.awaitState("/view/running", "false");
      pulse.plugIn();
      assertClicks(pulse, api);
    }
  }

  /** A loaded machine may drop out, so it waits for two bars in a row that are exact. */
  private static void assertClicks(PulseAudioRig pulse, Api api) throws Exception {
    api.awaitState("/input/status", "no-signal");
    api.awaitState("/view/silent", "false");
    try (PulseAudioRig.Recorder phones = pulse.recordOutput()) {
      api.send("POST", "/api/stomp", START);
      int beat = PulseAudioRig.SAMPLE_RATE * 60 / 200;
      await()
          .atMost(Duration.ofMinutes(1))
          .pollInterval(Duration.ofMillis(500))
          .untilAsserted(
              () -> {
                List<Integer> peaks = Clicks.peaks(phones.samplesSoFar());
                assertThat(
                        IntStream.range(1, peaks.size()).map(i -> peaks.get(i) - peaks.get(i - 1)))
                    .containsSequence(Collections.nCopies(8, beat));
              });
    }
  }
}
