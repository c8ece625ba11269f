package org.strumcheck.pedal.audio.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;

class GrooveTest {
  @ParameterizedTest
  @CsvSource({"48000, 4, 4", "44100, 3, 3", "96000, 2, 2", "16000, 2, 6", "48000, 4, 12"})
  void loudDrumsDoNotClipAndAreNotHeardAsPlaying(int rate, int beats, int pulses) {
    float[] sound = new float[3 * rate];
    Groove.DRUMS.bar(0.5, 2, beats, pulses, false).addTo(sound, 0, rate);
    double peak =
        IntStream.range(0, sound.length).mapToDouble(i -> Math.abs(sound[i])).max().orElseThrow();
    assertThat(peak).isBetween(0.5, 0.99);

    List<Event> events = new ArrayList<>();
    new ClickFilter(Groove.DRUMS).pass(sound, 0, sound.length, 0, rate);
    new Listener(rate, ListenerSettings.DEFAULTS, events::add).hear(sound, 0, sound.length);

    assertThat(events).noneMatch(event -> event instanceof Stroke || event instanceof Motion);
  }

  @Test
  void blocksJoinUpIntoTheSameSound() {
    Sound bar = Groove.DRUMS.bar(0.1, 0.8, 4, 4, true);
    float[] whole = new float[48_000];
    bar.addTo(whole, 0, 48_000);
    for (int from = 0; from < whole.length; from += 150) {
      float[] block = new float[150];
      bar.addTo(block, from, 48_000);
      assertThat(block).isEqualTo(Arrays.copyOfRange(whole, from, from + 150));
    }
  }
}
