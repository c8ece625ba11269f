package org.strumcheck.pedal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.testing.JamTake;

class StrainTest {
  private final Problems problems = new Problems();
  private double worked;
  private final Strain strain = new Strain(() -> worked, problems);

  private boolean listen(double seconds, double load) {
    boolean high = false;
    for (int block = 0; block < seconds * 200; block++) {
      worked += load / 200;
      high = strain.isHighAfter(1.0 / 200);
    }
    return high;
  }

  @Test
  void aSlowComputerShedsBeforeItsBufferIsFullAndSaysSo() {
    assertThat(listen(40, 0.9)).isFalse();
    assertThat(listen(1, 1.3)).as("0.3 s behind").isTrue();
    assertThat(problems.current()).containsKey(Strain.PART);
    assertThat(listen(121, 0.5)).isFalse();
    assertThat(problems.current()).isEmpty();
  }

  @Test
  void warmingUpIsNoFault() {
    assertThat(listen(2, 3)).isTrue();
    assertThat(problems.current()).isEmpty();
  }

  @Test
  void sheddingKeepsTheStrokesAndNotesReturnAfterIt() {
    float[] take = JamTake.play(List.of(JamTake.CHORDS_1, JamTake.MELODY));
    List<Event> whole = new ArrayList<>();
    new Listener(JamTake.RATE, ListenerSettings.DEFAULTS, whole::add).hear(take, 0, take.length);
    List<Event> shed = new ArrayList<>();
    Listener listener = new Listener(JamTake.RATE, ListenerSettings.DEFAULTS, shed::add);
    listener.hearOnlyStrokes(true);
    listener.hear(take, 0, take.length);

    assertThat(shed).noneMatch(event -> event instanceof Note || event instanceof ModeChunk);
    assertThat(shed.stream().filter(Stroke.class::isInstance))
        .isNotEmpty()
        .containsExactlyElementsOf(whole.stream().filter(Stroke.class::isInstance).toList());
    listener.hearOnlyStrokes(false);
    listener.hear(take, JamTake.BAR, JamTake.BAR);
    assertThat(shed).anyMatch(Note.class::isInstance).anyMatch(ModeChunk.class::isInstance);
  }
}
