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
      assertThat(view.leds()).contains(cents < -2 ? Led.AMBER : cents > 2 ? Led.RED : Led.GREEN);
    }
    TunerView after = (TunerView) rig.after(2).content();
    assertThat(after.tuned()).containsExactly(6, 2);
    assertThat(after.cents()).isNull();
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
