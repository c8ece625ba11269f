package org.strumcheck.pedal.drill.freeplay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.DrillRig;

class FreePlayTest {
  private static final Motion UP = new Motion(2, Direction.UP, 0.9, 2.1);
  private static final Stroke AM =
      new Stroke(UP, new Sweep(5, null, null, List.of()), ChordName.parse("Am"), null, null, 2.3);

  private DrillRig rig;

  @BeforeEach
  void choose(@TempDir Path folder) {
    rig = new DrillRig(folder);
    rig.store.remember(Drills.ACTIVE, FreePlay.TYPE);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private static Note bentA3(double time) {
    return new Note(time, 0.5, 57, -3.6, Set.of(Technique.BEND), 24.4, null, null, null);
  }

  @Test
  void showsTheModeAndTheLastNoteWithoutATarget() {
    rig.hear(new ModeChunk(0, 1.5, Mode.MELODY));
    View view = rig.hear(bentA3(1));
    assertThat(view.target()).isNull();
    assertThat(view.content())
        .isEqualTo(
            new FreePlayView(Mode.MELODY, "A3", null, -4L, List.of(Technique.BEND), 24L, null));
  }

  @Test
  void aStrokeBlinksItsArrowAndOutlastsTheNoteThatItEnded() {
    assertThat(rig.hear(UP).leds()).containsExactly(Led.UP);
    rig.hear(AM);
    assertThat(rig.hear(bentA3(1)).content())
        .isEqualTo(new FreePlayView(Mode.SILENCE, "Am", Direction.UP, null, List.of(), null, null));
    assertThat(rig.after(1).leds()).isEmpty();
  }

  @Test
  void theFeetClearItAndLeaveIt() {
    View empty = rig.after(0);
    rig.hear(AM);
    assertThat(rig.stomp(Stomp.Foot.LEFT, Stomp.Gesture.TAP)).isEqualTo(empty);
    rig.choose("Drills", "Chord check");
    assertThat(rig.after(0).drill()).isEqualTo("chord-check");
  }
}
