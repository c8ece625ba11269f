package org.strumcheck.pedal.audio.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MidiPatchTest {
  private static final List<String> PIECES =
      List.of("PC 7", "cc91=127", "PC", "CC", "0", "128", " ", ",", ";", "#", "-", "\u00A0", "٣");

  @Test
  void anyTextIsRefusedPlainlyOrReadsBackTheSame() {
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 2000; round++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      MidiPatch patch;
      try {
        patch = MidiPatch.parse(text);
      } catch (IllegalArgumentException e) {
        assertThat(e).as(text).hasMessageContaining("MIDI");
        continue;
      }
      assertThat(MidiPatch.parse(patch.toString())).as(text).isEqualTo(patch);
      read += patch.changes().size();
    }
    assertThat(read).isGreaterThan(50);
  }

  @Test
  void eightMessagesAreTheLimit() {
    assertThat(MidiPatch.parse("PC 1,".repeat(8)).changes()).hasSize(8);
    assertThatThrownBy(() -> MidiPatch.parse("PC 1,".repeat(9))).hasMessageContaining("up to 8");
  }
}
