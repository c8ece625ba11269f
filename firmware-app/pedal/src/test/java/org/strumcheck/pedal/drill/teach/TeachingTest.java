package org.strumcheck.pedal.drill.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Imprint;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.DrillRig;
import org.strumcheck.pedal.testing.Takes;

class TeachingTest {
  private DrillRig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new DrillRig(folder);
    rig.store.change(Map.of("drill", "teach", "target", "Em", "chordEngine", "paper-phat"));
    rig.after(0);
  }

  @AfterEach
  void stop() {
    rig.close();
    assertThat(rig.problems.current()).isEmpty();
  }

  private TeachingView play(Verdict verdict, Doubt doubt, Imprint imprint) {
    Judgement judgement =
        new Judgement(rig.session.view().target(), verdict, null, List.of(), doubt, "");
    Motion motion = new Motion(1, Direction.DOWN, 0.9, 1.1);
    Sweep sweep = new Sweep(6, null, null, List.of());
    return (TeachingView)
        rig.hear(new Stroke(motion, sweep, null, null, judgement, 1.5, Set.of(), imprint))
            .content();
  }

  private TeachingView play() {
    return play(Verdict.CORRECT, null, Takes.IMPRINT);
  }

  @Test
  void aShapeAndItsMistakesAreTaughtByFootAndReachTheListener() {
    assertThat(rig.session.view().listening().imprints()).isTrue();
    for (int step = 1; step <= 3; step++) {
      assertThat(play().complete()).isFalse();
      play();
      play();
      assertThat(play().takes()).as("a fourth stroke is not kept").isEqualTo(3);
      rig.stomp(Stomp.Foot.RIGHT, Stomp.Gesture.TAP);
    }
    assertThat(play().complete()).isTrue();
    rig.choose("Done teaching");
    View practising = rig.after(0);
    assertThat(practising.drill()).isEqualTo("chord-check");
    assertThat(practising.listening().imprints()).isFalse();
    assertThat(
            practising.listening().taught().stream()
                .map(take -> take.shape().toString())
                .distinct())
        .containsExactly("022000", "0220xx", "022x00");
  }

  @Test
  void redoForgetsOnlyTheShapeOnShow() {
    play();
    rig.stomp(Stomp.Foot.LEFT, Stomp.Gesture.TAP);
    assertThat(play().mistake()).isEqualTo("3rd string (G) is dead");
    rig.choose("Redo these takes");
    assertThat(rig.taught.current()).containsExactly(Takes.of("022000"));
  }

  @Test
  void aBadTakeIsRefusedWithItsReason() {
    assertThat(play(Verdict.WRONG, null, Takes.IMPRINT).refusal()).contains("fingers");
    assertThat(play(Verdict.UNSURE, Doubt.CLIPPING, null).refusal()).contains("clipping");
    assertThat(play(Verdict.CORRECT, null, null).refusal()).contains("ring");
    rig.input =
        new InputStatus(
            InputStatus.State.LISTENING, "demo", "", true, 48_000, 1, 1, -20, false, false, 0);
    assertThat(play().refusal()).contains("guitar");
    assertThat(rig.session.view().leds()).containsExactly(Led.AMBER);
    assertThat(rig.taught.current()).isEmpty();
  }
}
