package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.LiveInput;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Rehearsed;
import org.strumcheck.pedal.testing.Strums;

/** A rehearsal against the live pedal, with its threads and its HTTP API, strum by strum. */
class RehearsalTest {
  private static final String G = "320003";
  private static final String C = "x32010";
  private static final String C_WITH_DEAD_STRING = "x3x010";
  private static final String D = "xx0232";
  private static final String F_SHARP = "244322";

  /** Lights go by the wall's clock, so they are not compared. */
  private static final List<String> COMPARED =
      List.of(
          "/drill",
          "/view/verdict",
          "/view/sentence",
          "/view/heard",
          "/view/clean",
          "/view/judged",
          "/view/step",
          "/view/rounds",
          "/view/playing/name",
          "/view/playing/verdict",
          "/view/chord/name",
          "/view/chord/verdict");

  @TempDir Path folder;

  @Test
  void theChordCheckGivesTheSameVerdictsAndCounts() throws Exception {
    Rehearsed agreed = playToBoth(Map.of("target", "C"), C, C_WITH_DEAD_STRING, D, C);

    assertThat(agreed.course("/view/verdict")).containsSubsequence("correct", "wrong", "correct");
    assertThat(agreed.last().at("/view/judged").asInt()).isEqualTo(4);
  }

  @Test
  void aSongIsFollowedThroughTheSamePlaces() throws Exception {
    Rehearsed agreed =
        playToBoth(Map.of("drill", "progression", "progression", "G C D"), G, G, F_SHARP, C, D);

    assertThat(agreed.timesLit("red")).isNotEmpty();
    assertThat(agreed.last().at("/view/rounds").asInt()).isOne();
  }

  private Rehearsed playToBoth(Map<String, String> settings, String... shapes) throws Exception {
    Path take = Strums.write(folder.resolve("take.wav"), shapes);
    Rehearsed rehearsed =
        Rehearsed.of(
            take, settings.entrySet().stream().map(Object::toString).toArray(String[]::new));
    Path data = folder.resolve("data");
    save(data, settings);
    Semaphore seconds = new Semaphore(0);
    Pedal.Options options = new Pedal.Options(data, "127.0.0.1", 0, InputChoice.file(take), null);
    try (Pedal pedal = new Pedal(options, sink -> new LiveInput(new Throttle(sink, seconds)))) {
      Api api = new Api(pedal.address());
      try {
        for (int second = 1; second <= shapes.length; second++) {
          List<String> expected = compared(rehearsed.at(second));
          seconds.release();
          await()
              .atMost(Duration.ofMinutes(1))
              .untilAsserted(() -> assertThat(compared(api.get("/api/state"))).isEqualTo(expected));
        }
      } finally {
        seconds.release(shapes.length + 1);
      }
      api.awaitState("/input/status", "ended");
      assertThat(compared(api.get("/api/state"))).isEqualTo(compared(rehearsed.last()));
    }
    return rehearsed;
  }

  private static void save(Path data, Map<String, String> settings) {
    try (Database database = new Database(data);
        SettingsStore store = Core.openSettings(database, new Problems())) {
      store.change(new HashMap<>(settings));
    }
  }

  private static List<String> compared(JsonNode state) {
    return COMPARED.stream().map(pointer -> pointer + "=" + state.at(pointer)).toList();
  }

  /** Lets a second of sound by for each permit, so that a slow machine misses no state. */
  private static final class Throttle implements AudioSink {
    private final AudioSink sink;
    private final Semaphore seconds;
    private int samplesAllowed;

    Throttle(AudioSink sink, Semaphore seconds) {
      this.sink = sink;
      this.seconds = seconds;
    }

    @Override
    public void begin(int sampleRate) {
      sink.begin(sampleRate);
    }

    @Override
    public void hear(float[] block, int offset, int count) {
      if (samplesAllowed <= 0) {
        seconds.acquireUninterruptibly();
        samplesAllowed += Strums.RATE;
      }
      samplesAllowed -= count;
      sink.hear(block, offset, count);
    }

    @Override
    public void samplesLost(long count) {
      sink.samplesLost(count);
    }

    @Override
    public void end() {
      sink.end();
    }
  }
}
