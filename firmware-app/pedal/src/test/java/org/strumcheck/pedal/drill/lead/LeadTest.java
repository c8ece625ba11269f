package org.strumcheck.pedal.drill.lead;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.synth.PluckedString;
import org.strumcheck.engine.synth.Timbre;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.testing.DrillRig;
import org.strumcheck.pedal.testing.Room;

class LeadTest {
  private DrillRig rig;
  private Room room;
  private Set<Led> whileHeld;

  @BeforeEach
  void chooseTheDrill(@TempDir Path folder) {
    rig = new DrillRig(folder);
    rig.choose("Drills", "Lead");
    room = new Room(rig);
    room.until(0.3);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  /** Picks D4, bends it by replaying it faster, holds it and damps it. */
  private LeadView bend(double cents) {
    float[] string = new float[3 * Room.RATE];
    PluckedString plucked = new PluckedString(Room.RATE, 3);
    plucked.pluck(new Pitch(62).hertz(440), 0.3, Timbre.STEEL);
    plucked.addTo(string, 0, string.length);
    float[] bent = new float[2 * Room.RATE];
    double at = 0;
    for (int i = 0; i < bent.length; i++) {
      double time = (double) i / Room.RATE;
      double sample = string[(int) at] + (at % 1) * (string[(int) at + 1] - string[(int) at]);
      bent[i] = (float) (sample * Math.exp(-60 * Math.max(0, time - 1.2)));
      at += Math.pow(2, cents * Math.max(0, Math.min(1, (time - 0.3) / 0.3)) / 1200);
    }
    whileHeld = room.play(Arrays.copyOf(bent, Room.RATE)).leds();
    return (LeadView) room.play(Arrays.copyOfRange(bent, Room.RATE, bent.length)).content();
  }

  @Test
  void guidesABendAndMarksIt() {
    LeadView view = bend(200);
    assertThat(whileHeld).containsExactly(Led.GREEN);
    assertThat(view)
        .extracting("note", "goal", "verdict")
        .containsExactly("D4", "E4", Verdict.CORRECT);
    assertThat(view.trace().get(1)).isBetween(-5, 5);
    assertThat(view.trace().get(22)).isBetween(192, 208);

    view = bend(170);
    assertThat(whileHeld).containsExactly(Led.UP);
    assertThat(view.sentence()).isEqualTo("A little flat");
    assertThat(bend(0)).extracting("clean", "judged").containsExactly(1, 2);
  }

  @Test
  void theRightFootChangesTheStep() {
    room.tap(Stomp.Foot.RIGHT);
    room.tap(Stomp.Foot.RIGHT);
    assertThat(bend(200)).extracting("targetCents", "verdict").containsExactly(100, Verdict.WRONG);
    assertThat(whileHeld).containsExactly(Led.DOWN);
  }

  @Test
  void marksCleanBuzzingAndDeadNotes() {
    room.tap(Stomp.Foot.LEFT);
    assertThat(bend(0)).extracting("sentence", "clean").containsExactly("Clean", 1);
    assertThat(rig.hear(note(Technique.BUZZ)).content())
        .extracting("sentence", "verdict")
        .containsExactly("Buzz? (experimental)", Verdict.UNSURE);
    assertThat(rig.hear(note(Technique.DEAD)).leds()).containsExactly(Led.RED);
    assertThat(rig.hear(note(Technique.PALM_MUTE)).leds()).containsExactly(Led.AMBER);
    assertThat(rig.hear(new DeadString(3)).content())
        .extracting("sentence", "clean", "judged")
        .containsExactly("Dead: press harder", 1, 4);
  }

  @Test
  void aDeadStringIsNoFailedBend() {
    assertThat(rig.hear(new DeadString(3)).leds()).isEmpty();
  }

  private static Note note(Technique technique) {
    return new Note(3, 0.3, 62, 0, Set.of(technique), 20.0, null, null, null);
  }
}
