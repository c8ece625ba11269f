package org.strumcheck.pedal.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.SwitchKind;

class FootswitchTest {
  /** Each character is the contact for 5 ms: # is closed. */
  private static List<Stomp> stomps(String contact) {
    return all(SwitchKind.NORMALLY_OPEN, contact).stream()
        .filter(stomp -> stomp.gesture() != Stomp.Gesture.PRESS)
        .toList();
  }

  private static String gestures(SwitchKind kind, String contact) {
    return all(kind, contact).stream()
        .map(s -> s.gesture().name())
        .collect(Collectors.joining(" "));
  }

  private static List<Stomp> all(SwitchKind kind, String contact) {
    List<Stomp> stomps = new ArrayList<>();
    Footswitch footswitch = new Footswitch(Stomp.Foot.LEFT, kind, stomps::add);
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

  @Test
  void aPressIsToldWithin25Milliseconds() {
    assertThat(gestures(SwitchKind.NORMALLY_OPEN, "......#####")).isEqualTo("PRESS");
  }

  @Test
  void aNormallyClosedSwitchIsPressedWhileItIsOpen() {
    assertThat(gestures(SwitchKind.NORMALLY_CLOSED, "######......######")).isEqualTo("PRESS TAP");
    assertThat(gestures(SwitchKind.NORMALLY_CLOSED, "###" + ".".repeat(900)))
        .isEqualTo("PRESS HOLD");
    assertThat(gestures(SwitchKind.NORMALLY_CLOSED, ".".repeat(900))).isEmpty();
  }

  @Test
  void aLatchingSwitchTapsAtEachChangeAndHoldsAtTwoQuickOnes() {
    String rest = ".".repeat(200);
    assertThat(gestures(SwitchKind.LATCHING, rest + "#".repeat(200) + rest))
        .isEqualTo("PRESS TAP PRESS TAP");
    assertThat(gestures(SwitchKind.LATCHING, rest + "#".repeat(50) + rest)).isEqualTo("PRESS HOLD");
    assertThat(gestures(SwitchKind.LATCHING, "#".repeat(900))).isEmpty();
  }
}
