package org.strumcheck.pedal.drill.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.store.TakeAudio;
import org.strumcheck.pedal.store.TakeAudioStore;
import org.strumcheck.pedal.testing.DrillRig;
import org.strumcheck.pedal.testing.Guitarist;

class TakeRecorderTest {
  @Test
  void audioIsKeptOnlyOnceThePlayerAgreesAndGoesWithItsTakes(@TempDir Path folder) {
    try (DrillRig rig = new DrillRig(folder)) {
      TakeAudioStore audio = rig.taught.audio();
      rig.store.change(Map.of("drill", "teach", "target", "Em"));
      Guitarist guitarist = new Guitarist(rig);
      guitarist.strum("022000");
      rig.stomp(Stomp.Foot.LEFT, Stomp.Gesture.TAP);
      guitarist.strum("022x00");
      assertThat(audio.groups()).isEmpty();

      rig.store.change(Map.of("teach.keepAudio", "true"));
      guitarist.strum("x32010");
      guitarist.strum("022x00");
      guitarist.strum("x32010");

      List<TakeAudio> kept = audio.takes(audio.groups().get(0));
      assertThat(kept).as("the stroke on another chord is refused").hasSize(1);
      TakeAudio take = kept.get(0);
      assertThat(take.target()).hasToString("022000");
      assertThat(take.played()).hasToString("022x00");
      assertThat(take.seconds()).as("it ends at the next stroke").isBetween(1.2, 1.3);
      int attack =
          IntStream.range(TakeAudio.RATE / 5, take.samples().length)
              .filter(i -> Math.abs(take.samples()[i]) > 0.01)
              .findFirst()
              .orElseThrow();
      assertThat((double) attack / TakeAudio.RATE).isBetween(0.23, 0.27);

      rig.choose("Redo these takes");
      assertThat(audio.groups()).isEmpty();
    }
  }

  @Test
  void aStretchWithLostSamplesIsNotGivenOut() {
    RecentInput input = new RecentInput();
    input.pass(new float[] {1, 2}, 0, 2, 0, 48_000);
    input.pass(new float[] {4, 5}, 0, 2, 3, 48_000);

    assertThat(input.between(0, 5)).isEmpty();
    assertThat(input.between(3, 9).orElseThrow()).containsExactly(4, 5);
  }
}
