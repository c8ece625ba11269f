package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.chord.ChordBox;
import org.strumcheck.pedal.testing.Api;
import org.strumcheck.pedal.testing.Daemon;
import org.strumcheck.pedal.testing.Phone;
import org.strumcheck.pedal.testing.PulseAudioRig;
import org.strumcheck.pedal.testing.Wav;

/** Strums go through PulseAudio into the daemon's real TargetDataLine, and are seen in Chromium. */
class EndToEndTest {
  /** Lights go out by themselves, so the page notes each one that it has shown. */
  private static final String WATCH_LEDS =
      """
      window.seen = new Set();
      window.watcher?.disconnect();
      window.watcher = new MutationObserver(changes => changes
          .filter(change => change.target.dataset.lit === 'true')
          .forEach(change => seen.add(change.target.dataset.led)));
      watcher.observe(document.body, {subtree: true, attributeFilter: ['data-lit']});
      """;

  /** The canvas packed back into the display's bytes. */
  private static final String READ_OLED =
      """
      const pixels = document.getElementById('oled').getContext('2d').getImageData(0, 0, 128, 64);
      const bytes = new Uint8Array(1024);
      for (let at = 0; at < 128 * 64; at++) {
        if (pixels.data[4 * at + 3]) bytes[(at >> 10) * 128 + at % 128] |= 1 << ((at >> 7) & 7);
      }
      return btoa(String.fromCharCode(...bytes));
      """;

  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private PulseAudioRig rig;
  private Phone phone;
  private Api api;

  @Test
  void strumsReachTheLedsTheOledAndThePage(@TempDir Path folder) throws Exception {
    try (PulseAudioRig pulse = new PulseAudioRig(folder);
        Daemon daemon = Daemon.start(folder, pulse.environment(), "--input", "default");
        Phone browser = new Phone(daemon.address())) {
      rig = pulse;
      phone = browser;
      api = new Api(daemon.address());
      api.set("target", "x02220");
      phone.awaitText("#input-status", "No signal");

      strum("x02220", Direction.DOWN, "correct");
      awaitLeds("down", "green");
      awaitOled(canvas -> ChordBox.writeUnder("GOOD ✓", true, canvas), 0, 35, 78, 19);

      strum("x02210", Direction.UP, "wrong");
      awaitLeds("red", "up");
      phone.find(".fault[data-string='2']");
      phone.awaitText("#sentence", "2nd string (B) is on fret 1: press fret 2");
      awaitOled(canvas -> ChordBox.writeUnder("B fret 2", false, canvas), 0, 35, 78, 19);
      // The foot of the arrowhead under the B string, and of no other.
      awaitOled(canvas -> canvas.fill(112, 53, 9, 1), 81, 53, 47, 1);
      phone.photograph("wrong");

      rig.unplug();
      phone.awaitText("#input-status", "No input");
      awaitOled(canvas -> canvas.writeCentred(Font.MEDIUM, "NO INPUT", 64, 1), 0, 0, 128, 18);
      phone.photograph("unplugged");
    }
  }

  /** A starved machine loses samples, which rightly gives "unsure". Only that is played again. */
  private void strum(String shape, Direction direction, String verdict) throws Exception {
    for (int take = 0; take < 5; take++) {
      await().atMost(PATIENCE).until(() -> api.get("/api/state").at("/panel/leds").isEmpty());
      String lost = api.state("/input/lostSamples");
      phone.script(WATCH_LEDS);
      Strummer guitar = new Strummer(PulseAudioRig.SAMPLE_RATE, 1);
      rig.play(
          Wav.join(
              guitar.render(0.5),
              guitar.strum(Shape.parse(shape), direction, 0.02).render(1),
              guitar.damp().render(0.3)));
      if (lost.equals(api.state("/input/lostSamples"))) {
        break;
      }
    }
    api.awaitState("/view/verdict", verdict);
    phone.find("#chord-check[data-verdict='" + verdict + "']");
  }

  private void awaitLeds(String... leds) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> assertThat(phone.script("return [...seen].sort()")).isEqualTo(List.of(leds)));
  }

  /** Waits until a part of the page's OLED holds exactly what is drawn. */
  private void awaitOled(Consumer<Canvas> drawing, int left, int top, int width, int height) {
    Canvas canvas = new Canvas();
    drawing.accept(canvas);
    Frame expected = canvas.frame();
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> {
              String shown = (String) phone.script(READ_OLED);
              assertThat(shown).isEqualTo(api.state("/panel/oled"));
              byte[] bytes = Base64.getDecoder().decode(shown);
              for (int y = top; y < top + height; y++) {
                for (int x = left; x < left + width; x++) {
                  assertThat(((bytes[y / 8 * 128 + x] >> (y % 8)) & 1) == 1)
                      .as("pixel %d, %d", x, y)
                      .isEqualTo(expected.isLit(x, y));
                }
              }
            });
  }
}
