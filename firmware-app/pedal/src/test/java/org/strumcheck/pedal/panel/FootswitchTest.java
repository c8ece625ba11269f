package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.Stomp;

class FootswitchTest {
  /** Each character is the contact for 5 ms: # is closed. */
  private static List<Stomp> stomps(String contact) {
    List<Stomp> stomps = new ArrayList<>();
    Footswitch footswitch = new Footswitch(Stomp.Foot.LEFT, stomps::add);
    for (int i = 0; i < contact.length(); i++) {
      footswitch.poll(contact.charAt(i) == '#', i * 0.005);
    }
    return stomps;
  }

  @Test
  void aBouncingPressIsOneTapTimedFromWhenTheFootCameDown() {
    assertThat(stomps("......#.#.##########.#..#......"))
        .containsExactly(new Stomp(Stomp.Foot.LEFT, Stomp.Gesture.TAP, 0.05));
  }

  @Test
  void aHoldComesWhileTheFootIsDownAndNoTapFollows() {
    String held = "......" + "#".repeat(130);
    assertThat(stomps(held)).extracting(Stomp::gesture).containsExactly(Stomp.Gesture.HOLD);
    assertThat(stomps(held + "#".repeat(900) + "......")).hasSize(1);
  }

  @Test
  void aSpikeIsNothing() {
    assertThat(stomps("......##......#......")).isEmpty();
  }

  @Test
  void aSwitchThatIsDownFromTheStartDoesNothingUntilItIsPressedAfresh() {
    assertThat(stomps("#".repeat(500) + "......")).isEmpty();
    assertThat(stomps("#".repeat(500) + "......######......")).hasSize(1);
  }
}
