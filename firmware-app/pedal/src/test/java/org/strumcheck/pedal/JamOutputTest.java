package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Clicks;
import org.strumcheck.pedal.testing.Daemon;
import org.strumcheck.pedal.testing.JamTake;
import org.strumcheck.pedal.testing.PulseAudioRig;
import org.strumcheck.pedal.testing.Wav;

/** A jam with the whole daemon, in and out through PulseAudio. */
class JamOutputTest {
  private static final int BAR = JamTake.BAR;

  /** The two null sinks share no clock, and the pedal lets them stray 4 ms before it steps in. */
  private static final int SLACK = JamTake.RATE / 100;

  @Test
  void chordsThenBassThenMelodyBringBackTheRightPartsOnTime(@TempDir Path folder) throws Exception {
    // Played from the count-in's last beat. The bars' rests absorb the time it takes to start.
    float[] take = Wav.join(new float[BAR / 4], JamTake.play(JamTake.PLAYED));
    Path file = Wav.write(folder.resolve("take.wav"), take, JamTake.RATE);
    try (PulseAudioRig pulse = new PulseAudioRig(folder);
        Daemon daemon = Daemon.start(folder, pulse.environment(), "--input", "default")) {
      Api api = new Api(daemon.address());
      api.set("jam.tempo", "100");
      api.set("jam.bars", "2");
      api.set("jam.level", "0");
      api.set("output.level", "0");
      api.set("drill", "jam");
      api.awaitState("/input/status", "no-signal");
      api.awaitState("/view/silent", "false");
      assertThat(api.send("GET", "/api/loop.wav", "").statusCode()).isEqualTo(404);
      float[] output;
      try (PulseAudioRig.Recorder phones = pulse.recordOutput()) {
        api.send("POST", "/api/stomp", "{\"foot\": \"right\", \"gesture\": \"tap\"}");
        await()
            .pollInterval(Duration.ofMillis(30))
            .until(
                () -> api.state("/view/count").equals("4") || api.state("/view/bar").equals("1"));
        pulse.play(file);
        output = phones.samplesSoFar();
      }

      int origin = Clicks.peaks(output).get(0) + BAR;
      assertThat(JamTake.heard(output, origin, 9)).isEqualTo(JamTake.ANSWERED);
      assertThat(entry(output, origin + 8 * BAR))
          .isCloseTo(entry(output, origin + 4 * BAR), within(SLACK));
      assertThat(entry(output, origin + 7 * BAR))
          .isCloseTo(entry(output, origin + 3 * BAR), within(SLACK));

      Path loop = folder.resolve("loop.wav");
      try (InputStream in = daemon.address().resolve("api/loop.wav").toURL().openStream()) {
        Files.copy(in, loop);
      }
      float[] saved = AudioFile.readAll(loop).samples();
      assertThat(saved.length).isEqualTo(2 * BAR);
      assertThat(JamTake.heard(saved, 0, 2)).isEqualTo(JamTake.ANSWERED.subList(6, 8));
    }
  }

  /** How long after a bar line its chords come in. The bass comes no sooner. */
  private static int entry(float[] output, int barLine) {
    return IntStream.range(-2 * SLACK, BAR)
        .filter(i -> Math.abs(output[barLine + i]) > 0.02)
        .findFirst()
        .orElseThrow();
  }
}
