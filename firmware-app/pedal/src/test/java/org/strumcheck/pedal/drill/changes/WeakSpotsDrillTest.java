package org.strumcheck.pedal.drill.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.Stretch;
import org.strumcheck.pedal.store.WeakSpots.Spot;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;

class WeakSpotsDrillTest extends OnTheRig {
  private static final String G = "320003";
  private static final String C = "x32010";
  private static final String A = "x02220";

  private static WeakSpotsView content(View view) {
    return (WeakSpotsView) view.content();
  }

  @Test
  void aChangeThatWasMissedInAProgressionIsDrilledFourTimes() {
    rig.store.change(Map.of("drill", "progression", "progression", "G C"));
    Guitarist guitarist = new Guitarist(rig);
    for (int round = 0; round < 3; round++) {
      List.of(G, A, C).forEach(guitarist::strum);
    }
    rig.after(10);
    rig.history.save();

    View first = rig.choose("Drills", "Weak spots");
    assertThat(content(first).spots())
        .extracting(Spot::from, Spot::chord, Spot::missed)
        .containsExactly(tuple("G", "C", 3));
    assertThat(first.target()).hasToString("G");
    assertThat(guitarist.strum(G).target()).hasToString("C");
    assertThat(guitarist.strum(A).leds()).contains(Led.RED);
    assertThat(content(guitarist.strum(C)).clean()).isEqualTo(1);
    List.of(G, C, G, C, G).forEach(guitarist::strum);

    View done = guitarist.strum(C);
    assertThat(done.leds()).contains(Led.GREEN);
    assertThat(done.target()).isNull();
    assertThat(done.feet().right().tap()).isEqualTo("Again");
    assertThat(rig.stomp(RIGHT, TAP).target()).hasToString("G");
  }

  @Test
  void aChordThatIsReachedByFootIsNoChange() {
    rig.store.change(Map.of("drill", "progression", "progression", "G C"));
    Guitarist guitarist = new Guitarist(rig);
    for (int round = 0; round < 3; round++) {
      rig.stomp(RIGHT, TAP);
      guitarist.strum(A);
      rig.stomp(LEFT, TAP);
    }
    rig.history.save();

    assertThat(content(rig.choose("Drills", "Weak spots")).spots())
        .extracting(Spot::from, Spot::chord)
        .containsExactly(tuple(null, "C"));
  }

  @Test
  void waitsForAHistoryAndThenGoesFromSpotToSpotByFoot() {
    assertThat(rig.choose("Drills", "Weak spots").target()).isNull();
    assertThat(rig.stomp(LEFT, TAP).target()).isNull();
    for (String chord : List.of("C", "C", "C", "C", "Bm", "Bm", "Bm", "?", "?", "?")) {
      rig.history.record(new Practice.Judged(chord, null, Verdict.WRONG, List.of()));
    }
    rig.history.save();
    assertThat(content(rig.after(0)).spots()).extracting(Spot::chord).containsExactly("C", "Bm");
    assertThat(rig.stomp(RIGHT, TAP).target()).hasToString("Bm");
    assertThat(rig.stomp(LEFT, TAP).target()).hasToString("C");

    Guitarist guitarist = new Guitarist(rig);
    List.of(C, C, C).forEach(guitarist::strum);
    assertThat(guitarist.strum(C).target()).hasToString("Bm");
  }

  @Test
  void theDemoGuitaristLeavesNoHistory() {
    rig.input =
        new InputStatus(
            InputStatus.State.LISTENING, "", "", true, 48_000, 1, 1, 0, false, false, 0);
    assertThat(new Guitarist(rig).strum(C).leds()).contains(Led.GREEN);
    assertThat(rig.history.stretches(Stretch.Range.ALL, Stretch::start)).isEmpty();
  }
}
