package org.strumcheck.pedal.drill.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.engine.Adaptation;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.testing.DrillRig;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.Takes;

class GuidedMinuteTest {
  @TempDir Path folder;

  private static GuidedMinuteView shown(DrillRig rig) {
    return (GuidedMinuteView) rig.after(0).content();
  }

  @Test
  void aPlayerWhoFollowsItIsMarkedOnEveryStroke() {
    try (DrillRig rig = new DrillRig(folder)) {
      rig.choose("Teach the pedal");
      Guitarist guitarist = new Guitarist(rig);
      guitarist.strum("x32010");
      assertThat(shown(rig).refusal()).contains("open");

      for (int stroke = 0; stroke < 44; stroke++) {
        guitarist.strum(shown(rig).diagram().shape(), shown(rig).next());
      }

      GuidedMinuteView.Outcome outcome = shown(rig).outcome();
      assertThat(outcome.hand().answers()).isEqualTo(40);
      assertThat(outcome.hand().rightAfter()).isGreaterThan(36);
      assertThat(outcome.guitar().answers()).isEqualTo(24);
      assertThat(rig.stomp(Stomp.Foot.RIGHT, Stomp.Gesture.TAP).drill()).isEqualTo("chord-check");
    }
  }

  @Test
  void whatWasLearntReachesTheListenerUntilItIsForgottenByFoot() {
    try (DrillRig rig = new DrillRig(folder)) {
      rig.taught.adaptation().learn(Takes.HAND, Takes.NO_GUITAR);
      assertThat(rig.after(0).listening().adaptation().hand()).isEqualTo(Takes.HAND.correction());

      rig.choose("Teach the pedal");

      assertThat(rig.choose("Forget my playing").listening().adaptation())
          .isEqualTo(Adaptation.NONE);
    }
  }
}
