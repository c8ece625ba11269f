package org.strumcheck.pedal.drill.freeplay;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.pedal.canvas.Canvas;
import org.strumcheck.pedal.testing.Snapshots;

class FreePlayScreenTest {
  private static void check(String name, FreePlayView view) throws IOException {
    Canvas canvas = new Canvas();
    new FreePlayScreen().draw(view, canvas);
    Snapshots.assertMatches("free-" + name, canvas.frame());
  }

  @Test
  void showsAChordOrANoteWithItsTechniques() throws IOException {
    List<Technique> muted = List.of(Technique.PALM_MUTE);
    List<Technique> sung = List.of(Technique.BEND, Technique.VIBRATO);
    check("ready", new FreePlayView(Mode.SILENCE, null, null, null, List.of(), null, null));
    check("chord", new FreePlayView(Mode.CHORDS, "F#m7", Direction.DOWN, null, muted, null, null));
    check("note", new FreePlayView(Mode.MELODY, "C#4", null, -12L, sung, 27L, null));
    check("bowed", new FreePlayView(Mode.MELODY, "A4", null, 3L, List.of(), 12L, Note.Bowing.FAIR));
  }
}
