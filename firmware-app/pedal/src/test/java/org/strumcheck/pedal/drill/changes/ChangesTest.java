package org.strumcheck.pedal.drill.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class ChangesTest extends OnTheRig {
  private static final String A = "x02220";
  private static final String D = "xx0232";

  private static ChangesView content(View view) {
    return (ChangesView) view.content();
  }

  @Test
  void countsChangesForAMinuteAndKeepsTheBest() {
    rig.choose("Drills", "One-minute changes");
    Guitarist guitarist = new Guitarist(rig);
    assertThat(content(rig.after(90)).phase()).isEqualTo(ChangesView.Phase.READY);
    List.of(A, D, D, A, "022000", D).forEach(guitarist::strum);
    assertThat(content(rig.after(0)).changes()).isEqualTo(3);

    assertThat(rig.after(55).leds()).contains(Led.GREEN, Led.AMBER, Led.RED);
    ChangesView done = content(guitarist.strum(A));
    assertThat(done.phase()).isEqualTo(ChangesView.Phase.DONE);
    assertThat(done.changes()).isEqualTo(3);

    assertThat(content(rig.stomp(RIGHT, TAP)).best()).isEqualTo(3);
    ChangesView other = content(rig.stomp(LEFT, TAP));
    assertThat(other.second()).isEqualTo("E");
    assertThat(other.best()).isZero();
  }

  @Test
  void aFlawedChordCountsAsAChangeButNotAsACleanOne() {
    rig.choose("Drills", "One-minute changes");

    List.of(A, "x00232", "x0x220", D, "x0x220").forEach(new Guitarist(rig)::strum);

    ChangesView view = content(rig.after(0));
    assertThat(List.of(view.changes(), view.clean())).containsExactly(4, 2);
    assertThat(view.flaws())
        .containsExactly(
            new ChangeCount.Flaw("A", "4th string (D) is dead: press just behind the fret", 2));
  }

  @Test
  void goingBackToTheChordInHandTakesAMissOffTheDisplay() {
    rig.choose("Drills", "One-minute changes");
    Guitarist guitarist = new Guitarist(rig);
    guitarist.strum(A);

    assertThat(content(guitarist.strum("320003")).chord().verdict()).isEqualTo(Verdict.WRONG);
    assertThat(content(guitarist.strum(A)).chord().verdict()).isNull();
  }

  @Test
  void aMinuteBrokenByTheTunerIsNotScored() {
    rig.choose("Drills", "One-minute changes");
    List.of(A, D).forEach(new Guitarist(rig)::strum);
    rig.stomp(RIGHT, HOLD);
    rig.after(70);
    rig.stomp(RIGHT, HOLD);
    assertThat(content(rig.stomp(RIGHT, TAP)).best()).isZero();
  }
}
