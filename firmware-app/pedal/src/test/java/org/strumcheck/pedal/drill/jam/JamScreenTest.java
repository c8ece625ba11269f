package org.strumcheck.pedal.drill.jam;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.jam.Part;
import org.strumcheck.pedal.testing.Snapshots;

class JamScreenTest {
  private static void check(String name, JamView view) throws IOException {
    Canvas canvas = new Canvas();
    new JamScreen().draw(view, canvas);
    Snapshots.assertMatches(name, canvas.frame());
  }

  private static JamView stopped(int bars, String refusal) {
    return new JamView(
        false, 90, 0, bars, null, null, null, Mode.SILENCE, List.of(), 0, 0, false, refusal, false);
  }

  @Test
  void showsTheBarTheModeAndThePartsThatPlay() throws IOException {
    check("jam-ready", stopped(4, null));
    check(
        "jam-refused",
        stopped(32, "The longest loop is 64 s: choose fewer bars or a faster tempo"));
    List<Part> chords = List.of(Part.CHORDS);
    check(
        "jam-playing",
        new JamView(
            true, 104, 10, 12, null, "F#m7", "Bm7", Mode.BASS, chords, 7, 12, true, null, false));
  }
}
