package org.strumcheck.pedal.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.framework.MenuView;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.jam.Jam;
import org.strumcheck.pedal.testing.OnTheRig;

class DrillsTest extends OnTheRig {
  private static List<String> labels(View view) {
    return ((MenuView) view.content()).lines().stream().map(MenuView.Line::label).toList();
  }

  @Test
  void aDrillChosenByFootIsTheOneThatTheEffectsUnitFollows() {
    assertThat(rig.choose("Drills", "Jam").settings().get(Drills.ACTIVE)).isEqualTo(Jam.TYPE);
  }

  @Test
  void theMenuListsDrillsByRank() {
    assertThat(labels(rig.choose("Drills")))
        .containsSubsequence(
            "Chord check",
            "One-minute changes",
            "Weak spots",
            "Song",
            "Strum pattern",
            "Lead",
            "Jam",
            "Free play",
            "Back");
  }

  @Test
  void whatDrillsOfferFollowsTheActiveOnesOptions() {
    assertThat(labels(rig.choose())).endsWith("Drills", "Lessons", "Teach the pedal", "Close");
  }

  @Test
  void noTwoDrillsShareAnIdOrAView() {
    assertThat(Drills.ACTIVE.choices()).doesNotHaveDuplicates();
    assertThat(Drills.SCREENS.stream().map(screen -> screen.viewType().getName()))
        .doesNotHaveDuplicates();
  }
}
