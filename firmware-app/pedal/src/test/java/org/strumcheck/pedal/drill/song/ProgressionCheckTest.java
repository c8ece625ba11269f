package org.strumcheck.pedal.drill.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.tuner.TunerView;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class ProgressionCheckTest extends OnTheRig {
  private static ProgressionView content(View view) {
    return (ProgressionView) view.content();
  }

  @Test
  void followsThePlayerOrAStompAndLightsEveryStrum() {
    rig.choose("Drills", "Song");
    Guitarist guitarist = new Guitarist(rig);
    View moved = guitarist.strum("320003");
    assertThat(moved.leds()).contains(Led.GREEN);
    assertThat(moved.target()).hasToString("Em");
    assertThat(content(moved).playing().name()).isEqualTo("G");
    assertThat(guitarist.strum("320003").leds()).contains(Led.GREEN);

    View missed = guitarist.strum("x02220");
    assertThat(missed.leds()).contains(Led.RED);
    assertThat(content(missed).step()).isEqualTo(2);

    assertThat(rig.stomp(RIGHT, TAP).target()).hasToString("C");
    guitarist.strum("x32010");
    ProgressionView round = content(guitarist.strum("xx0232"));
    assertThat(List.of(round.step(), round.rounds())).containsExactly(1, 1);
  }

  @Test
  void aDeadStringIsAmberAndTheSongGoesOn() {
    rig.store.change(Map.of("drill", "progression", "progression", "C G D"));
    Guitarist guitarist = new Guitarist(rig);

    assertThat(guitarist.strum("x32x10").leds()).contains(Led.AMBER);
    View next = guitarist.strum("320003");

    assertThat(next.leds()).contains(Led.GREEN);
    assertThat(next.target()).hasToString("D");
  }

  @Test
  void aSongsCapoHoldsForItsChordsAndTheTunerUntilItIsLeft() {
    rig.store.change(Map.of("drill", "progression", "progression", "capo 2 C G"));
    ProgressionView first = content(rig.after(0));
    assertThat(List.of(first.chord().name(), first.soundsAs())).containsExactly("C", "D");
    Guitarist guitarist = new Guitarist(rig).on(new Fretboard(Tuning.STANDARD, new Capo(2)));
    assertThat(content(guitarist.strum("x32010")).step()).isEqualTo(2);

    assertThat(((TunerView) rig.stomp(RIGHT, HOLD).content()).strings()).startsWith("F#2");
    assertThat(rig.choose("Drills", "Chord check").listening().fretboard().capo().fret()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "E2 A2 D3 G3 B3 E4, 0,",
    "Eb2 Ab2 Db3 Gb3 Bb3 Eb4, 0, B",
    "Eb2 Ab2 Db3 Gb3 Bb3 Eb4, 1,",
    "C2 G2 C3 F3 A3 D4, 5, Eb"
  })
  void aWrittenNameKeepsItsShape(String tuning, String capo, String sound) {
    rig.store.change(
        Map.of("drill", "progression", "progression", "C G", "tuning", tuning, "capo", capo));
    ProgressionView view = content(rig.after(0));
    assertThat(view.chord().diagram().shape()).isEqualTo("x32010");
    assertThat(view.soundsAs()).isEqualTo(sound);
  }
}
