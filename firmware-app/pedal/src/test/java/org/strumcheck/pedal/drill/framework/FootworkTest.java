package org.strumcheck.pedal.drill.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.PRESS;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.setup.WiringView;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class FootworkTest extends OnTheRig {
  @Test
  void aTapActsOnThePressAndOnlyOnce() {
    assertThat(rig.stomp(RIGHT, PRESS).target()).hasToString("G");
    assertThat(rig.stomp(RIGHT, TAP).target()).hasToString("G");
  }

  @Test
  void aPressThatBecomesAHoldIsTakenBackWithItsCount() {
    assertThat(new Guitarist(rig).strum("x32010").leds()).contains(Led.GREEN);
    rig.stomp(RIGHT, PRESS);
    assertThat(rig.stomp(RIGHT, HOLD).drill()).isEqualTo("tuner");
    rig.stomp(RIGHT, PRESS);
    View back = rig.stomp(RIGHT, HOLD);
    assertThat(back.target()).hasToString("C");
    assertThat(((ChordCheckView) back.content()).clean()).isOne();
  }

  @Test
  void everyDrillIsOneHoldFromTheMenuAndFromTheTuner() {
    for (String drill : Drills.ACTIVE.choices()) {
      rig.store.change(Map.of("drill", drill));
      assertThat(rig.stomp(LEFT, HOLD).drill()).isEqualTo("menu");
      assertThat(rig.stomp(LEFT, HOLD).drill()).isEqualTo(drill);
      assertThat(rig.stomp(RIGHT, HOLD).drill()).isEqualTo("tuner");
      assertThat(rig.stomp(LEFT, TAP).drill()).isEqualTo(drill);
    }
  }

  @Test
  void holdingToJumpInTheMenuChoosesNothing() {
    rig.stomp(LEFT, HOLD);
    rig.stomp(RIGHT, PRESS);
    assertThat(((MenuView) rig.stomp(RIGHT, HOLD).content()).title()).isEqualTo("Jump");
    rig.stomp(LEFT, PRESS);
    assertThat(((MenuView) rig.stomp(LEFT, HOLD).content()).title()).isEqualTo("Menu");
    assertThat(rig.stomp(LEFT, HOLD).target()).hasToString("C");
  }

  @Test
  void aMenuThatAStuckSwitchOpenedClosesByItself() {
    View before = rig.after(0);
    rig.stomp(LEFT, PRESS);
    rig.stomp(LEFT, HOLD);
    assertThat(rig.after(31).content()).isEqualTo(before.content());
  }

  @Test
  void theLibraryIsReachedByFoot() {
    rig.library.put(LibraryStore.Kind.PROGRESSION, "Waltz", "Dm A7", null);
    rig.library.put(LibraryStore.Kind.SHAPE, "Small F", "xx3211", null);
    assertThat(rig.choose("My songs", "Waltz").target()).hasToString("Dm");
    assertThat(rig.choose("My shapes", "Small F").target()).hasToString("xx3211");
  }

  @Test
  void theWiringTestLightsEachLedAloneAndCountsTaps() {
    rig.store.change(Map.of("drill", "wiring"));
    rig.after(0);
    for (Led led : Led.values()) {
      assertThat(rig.after(led == Led.GREEN ? 0 : 1.5).leds()).containsExactly(led);
    }
    assertThat(rig.stomp(RIGHT, TAP).content()).isEqualTo(new WiringView(Led.UP, 0, 1));
  }
}
