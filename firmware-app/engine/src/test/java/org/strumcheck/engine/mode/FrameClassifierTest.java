package org.strumcheck.engine.mode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FrameClassifierTest {
  private final String shipped = FrameClassifier.shipped().format();

  @Test
  void aModelSurvivesItsTextForm() {
    assertThat(FrameClassifier.parse(shipped).format()).isEqualTo(shipped);
  }

  @Test
  void anotherVersionOrADamagedRowIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FrameClassifier.parse(shipped.replace("frames 1", "frames 2")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FrameClassifier.parse(shipped.strip() + "x"))
        .withMessageContaining("Line 22");
  }
}
