package org.strumcheck.pedal.drill.jam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.pedal.drill.framework.OutputSettings;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.jam.Part;
import org.strumcheck.pedal.testing.JamTake;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Room;

class JamTest extends OnTheRig {
  private static final int BAR = JamTake.BAR;

  private Room room;

  @BeforeEach
  void chooseTheJam() {
    rig.store.remember(JamSettings.TEMPO, 100);
    rig.store.remember(JamSettings.BARS, 2);
    rig.store.remember(JamSettings.LEVEL, 0);
    rig.store.remember(OutputSettings.LEVEL, 0);
    rig.choose("Drills", "Jam");
    room = new Room(rig);
    room.until(0.1);
  }

  /** Starts, waits out the count-in, and returns the first bar line's position. */
  private int countIn() {
    room.tap(Stomp.Foot.RIGHT);
    double origin = rig.session.audio().bars().origin();
    room.until(origin);
    return (int) Math.round(room.now() * Room.RATE);
  }

  private JamView play(JamTake... bars) {
    return (JamView) room.play(JamTake.play(List.of(bars))).content();
  }

  @Test
  void aBarComesBackSampleForSampleAndEarlyByTheLatency() {
    rig.store.remember(OutputSettings.LATENCY, 50);
    int origin = countIn() - Room.RATE / 20;
    JamView view = play(JamTake.PLAYED.toArray(JamTake[]::new));

    assertThat(JamTake.heard(room.output(), origin, 9)).isEqualTo(JamTake.ANSWERED);
    assertThat(view.mode()).isEqualTo(Mode.MELODY);
    assertThat(view.playing()).containsExactly(Part.BASS, Part.CHORDS);
    float[] returned = Arrays.copyOfRange(room.output(), origin + 4 * BAR, origin + 5 * BAR);
    assertThat(returned).containsExactly(JamTake.play(List.of(JamTake.CHORDS_1)), within(2e-3f));
  }

  @Test
  void undoTakesBackTheLastRunAndRestoresWhatItReplaced() {
    int origin = countIn();
    play(JamTake.CHORDS_1, JamTake.CHORDS_2, JamTake.MELODY, JamTake.CHORDS_1, JamTake.CHORDS_2);
    room.until(room.now() + 0.1);
    assertThat(room.tap(Stomp.Foot.LEFT).feet().left().tap()).isEmpty();
    room.until(room.now() + 3 * JamTake.BAR_SECONDS);

    assertThat(JamTake.heard(room.output(), origin + 6 * BAR, 2))
        .containsExactly(Set.of(JamTake.CHORDS_1), Set.of(JamTake.CHORDS_2));
  }

  @Test
  void aLoopOutlastsAStopAndAnotherDrillUntilItIsCleared() {
    countIn();
    play(JamTake.CHORDS_1, JamTake.MELODY);
    rig.choose("Drills", "Free play");
    rig.choose("Drills", "Jam");
    int origin = countIn();
    room.until(room.now() + JamTake.BAR_SECONDS);
    assertThat(JamTake.heard(room.output(), origin, 1)).containsExactly(Set.of(JamTake.CHORDS_1));

    assertThat(rig.choose("Clear the loop").feet().left().tap()).isEqualTo("Tap");
    assertThat(rig.session.loop()).isNull();
  }

  @Test
  void aLoopThatIsTooLongIsRefusedInWords() {
    rig.store.remember(JamSettings.BARS, 32);
    JamView view = (JamView) room.tap(Stomp.Foot.RIGHT).content();

    assertThat(view.running()).isFalse();
    assertThat(view.refusal()).contains("The longest loop is 64 s");
  }
}
