package org.strumcheck.pedal.audio.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.Recording;

class ClickFilterTest {
  @ParameterizedTest
  @ValueSource(ints = {16_000, 44_100, 48_000, 96_000})
  void takesTheClickDownByFortyFiveDecibels(int rate) {
    float[] sound = new float[rate];
    Click.track(List.of(new Click(0.5, true))).addTo(sound, 0, rate);
    IntStream.range(0, rate).forEach(i -> sound[i] *= 0.9f);
    new ClickFilter().pass(sound, 0, rate, 0, rate);
    double peak = IntStream.range(0, rate).mapToDouble(i -> Math.abs(sound[i])).max().orElseThrow();
    assertThat(20 * Math.log10(peak / 0.9)).isLessThan(-45);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
  void realStrumsAreHeardAlikeUnderALoudClick() throws IOException {
    int strokes = 0;
    int kept = 0;
    int alike = 0;
    int reversed = 0;
    int heard = 0;
    for (String take :
        List.of("klangio-0-line", "klangio-3-line", "guitarset-00-rock2-85-f-comp")) {
      Path file = Path.of(System.getenv("STRUMCHECK_CORPUS"), "takes", take + ".flac");
      Recording recording = AudioFile.readAll(file);
      List<Motion> plain = motions(recording.samples(), recording.sampleRate());
      List<Motion> clicked = motions(underClick(recording), recording.sampleRate());
      strokes += plain.size();
      heard += clicked.size();
      for (Motion before : plain) {
        for (Motion after : clicked) {
          if (Math.abs(after.time() - before.time()) < 0.01) {
            kept++;
            alike += after.direction() == before.direction() ? 1 : 0;
            boolean sure =
                after.direction() != Direction.UNSURE && before.direction() != Direction.UNSURE;
            reversed += sure && after.direction() != before.direction() ? 1 : 0;
          }
        }
      }
    }
    System.out.printf(
        "%d strokes; under the click %d, of which %d within 10 ms, %d alike and %d reversed%n",
        strokes, heard, kept, alike, reversed);
    assertThat(alike).isGreaterThan(strokes * 85 / 100);
    assertThat(heard).isLessThan(strokes * 105 / 100);
  }

  /** Two clicks a second, each as loud as the take's loudest moment. */
  private static float[] underClick(Recording take) {
    float[] guitar = take.samples();
    float[] mix = new float[guitar.length];
    Click.track(IntStream.range(1, 400).mapToObj(i -> new Click(i / 2.0, true)).toList())
        .addTo(mix, 0, take.sampleRate());
    double peak = IntStream.range(0, mix.length).mapToDouble(i -> guitar[i]).max().orElseThrow();
    for (int i = 0; i < mix.length; i++) {
      mix[i] = guitar[i] + (float) peak * mix[i];
    }
    new ClickFilter().pass(mix, 0, mix.length, 0, take.sampleRate());
    return mix;
  }

  private static List<Motion> motions(float[] samples, int rate) {
    List<Event> events = new ArrayList<>();
    new Listener(rate, ListenerSettings.DEFAULTS, events::add).hear(samples, 0, samples.length);
    return events.stream()
        .filter(Stroke.class::isInstance)
        .map(e -> ((Stroke) e).motion())
        .toList();
  }
}
