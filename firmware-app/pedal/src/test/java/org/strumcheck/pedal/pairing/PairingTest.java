package org.strumcheck.pedal.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.panel.BothFeet;

class PairingTest {
  private double now;
  private final Pairing pairing = new Pairing(() -> now);

  private String wrong() {
    return pairing.code().orElseThrow().equals("000000") ? "111111" : "000000";
  }

  @Test
  void aCodeWorksOnce() {
    pairing.invite();
    String code = pairing.code().orElseThrow();
    pairing.enter("a", code.substring(0, 3) + " " + code.substring(3));
    assertThatThrownBy(() -> pairing.enter("b", code)).hasMessageContaining("not the code");
  }

  @Test
  void aDayOfGuessingFromManyAddressesGetsFewTries() {
    int tries = 0;
    for (int second = 0; second < 86_400; second += 5) {
      now = second;
      pairing.ask("a");
      try {
        pairing.enter("b" + second, wrong());
      } catch (IllegalArgumentException missed) {
        tries++;
      } catch (TooManyAttempts barred) {
        assertThat(barred).hasMessageContaining("Pair a phone");
      }
    }
    assertThat(tries).isBetween(100, 155);
    assertThatThrownBy(() -> pairing.enter("a", pairing.code().orElseThrow()))
        .isInstanceOf(TooManyAttempts.class);
    pairing.invite();
    pairing.enter("a", pairing.code().orElseThrow());
  }

  @Test
  void aFootAdmitsNoOneWhileTwoAreWaiting() {
    String mine = pairing.ask("a");
    pairing.ask("b");
    assertThat(pairing.confirm()).isEmpty();
    now += Pairing.WAIT_SECONDS - 1;
    assertThat(pairing.check("a", mine)).isEqualTo(Pairing.Standing.CONTESTED);
    now += 2;
    assertThat(pairing.confirm()).contains("a");
    assertThat(pairing.check("a", "guess")).isEqualTo(Pairing.Standing.UNKNOWN);
    assertThat(pairing.check("a", mine)).isEqualTo(Pairing.Standing.ADMITTED);
    assertThat(pairing.check("a", mine)).isEqualTo(Pairing.Standing.UNKNOWN);
  }

  @Test
  void holdsInTurnAreNotBothFeet() {
    BothFeet feet = new BothFeet();
    assertThat(feet.completedBy(new Stomp(Stomp.Foot.LEFT, Stomp.Gesture.HOLD, 0))).isFalse();
    assertThat(feet.completedBy(new Stomp(Stomp.Foot.RIGHT, Stomp.Gesture.TAP, 0.1))).isFalse();
    assertThat(feet.completedBy(new Stomp(Stomp.Foot.RIGHT, Stomp.Gesture.HOLD, 0.7))).isFalse();
    assertThat(feet.completedBy(new Stomp(Stomp.Foot.LEFT, Stomp.Gesture.HOLD, 0.8))).isTrue();
  }

  @Test
  void onlyAddressesAndThePedalsNamesAreHosts() {
    OwnNames names = new OwnNames(() -> "Studio");
    assertThat(
            List.of(
                "10.42.0.1",
                "[::1]:80",
                "localhost:8080",
                "STUDIO.local.",
                "studio.lan",
                "strumcheck-2.local"))
        .allMatch(names::include);
    assertThat(
            List.of(
                "",
                "studio.example",
                "strumcheck.local.example",
                "10.0.0.1.example",
                "other.local"))
        .noneMatch(names::include);
  }
}
