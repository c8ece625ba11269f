package org.strumcheck.pedal.drill.tuner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class TunerTest extends OnTheRig {
  @ParameterizedTest
  @CsvSource({
    "E2 A2 D3 G3 B3 E4, 0, 440",
    "D2 A2 D3 G3 A3 D4, 3, 432",
    "B1 E2 A2 D3 F#3 B3, 0, 446"
  })
  void readsEveryStringWithinACent(String tuning, int capo, double a4) {
    rig.store.change(Map.of("tuning", tuning, "capo", "" + capo, "a4", "" + a4));
    rig.stomp(RIGHT, HOLD);
    Guitarist guitarist = new Guitarist(rig);
    double[] offsets = {-31, 0, 4.5, -7, 18, 0.5};
    for (int string : Shape.LOW_TO_HIGH) {
      double cents = offsets[string - 1];
      int midi = Tuning.parse(tuning).open(string).midi() + capo;
      View view = guitarist.hold(Pitch.hertz(midi + cents / 100, a4));
      TunerView tuner = (TunerView) view.content();
      assertThat(tuner.string()).isEqualTo(string);
      assertThat(tuner.cents()).isCloseTo(cents, within(1.0));
      assertThat(view.leds()).contains(cents < -3 ? Led.AMBER : cents > 3 ? Led.RED : Led.GREEN);
    }
    TunerView after = (TunerView) rig.after(2).content();
    assertThat(after.tuned()).containsExactly(6, 2);
    assertThat(after.cents()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"E2 A2 D3 G3 B3 E4, 0", "D2 A2 D3 G3 B3 E4, 3"})
  void oneStrumShowsWhichStringIsOut(String tuning, int capo) {
    rig.store.change(Map.of("tuning", tuning, "capo", "" + capo));
    rig.stomp(RIGHT, HOLD);
    Fretboard flatG = new Fretboard(Tuning.parse(tuning.replace("G3", "F#3")), new Capo(capo));
    Guitarist guitarist = new Guitarist(rig).on(flatG);
    guitarist.strum("000000");
    TunerView tuner = (TunerView) guitarist.letRing(0.8).content();
    assertThat(tuner.cents()).isNull();
    assertThat(tuner.offsets().get(3)).isCloseTo(-100, within(3.0));
    assertThat(tuner.tuned()).containsExactly(6, 5, 4, 2, 1);

    guitarist.on(new Fretboard(Tuning.parse(tuning), new Capo(capo))).pick("xxx0xx");
    assertThat(((TunerView) guitarist.letRing(0.4).content()).tuned()).hasSize(6);
  }

  @Test
  void theNeedleIsUnderAThirdOfASecondBehindAPeg() {
    rig.stomp(RIGHT, HOLD);
    Guitarist guitarist = new Guitarist(rig);
    double flat = Pitch.hertz(44.7, Pitch.STANDARD_A4);
    guitarist.glide(flat, flat, 1.5);
    View turning = guitarist.glide(flat, 110, 1);
    assertThat(((TunerView) turning.content()).cents()).isCloseTo(0, within(9.0));
    View stopped = guitarist.glide(110, 110, 0.3);
    assertThat(((TunerView) stopped.content()).cents()).isCloseTo(0, within(2.0));
  }

  @Test
  void aPluckedStringIsHeldAgainstTheStringThatTheFootChose() {
    rig.stomp(RIGHT, HOLD);
    Guitarist guitarist = new Guitarist(rig);
    assertThat(guitarist.strum("x0xxxx").leds()).containsExactly(Led.GREEN);
    rig.stomp(RIGHT, TAP);
    TunerView tuner = (TunerView) guitarist.strum("x0xxxx").content();
    assertThat(tuner.note()).isEqualTo("E2");
    assertThat(tuner.cents()).isCloseTo(500, within(2.0));
  }
}
