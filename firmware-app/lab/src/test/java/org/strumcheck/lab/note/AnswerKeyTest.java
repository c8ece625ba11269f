package org.strumcheck.lab.note;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strumcheck.lab.scene.Scene;
import org.strumcheck.lab.scene.TrueNote;

class AnswerKeyTest {
  private static AnswerKey of(TrueNote... notes) {
    return new AnswerKey(new Scene(new float[0], List.of(), List.of(notes), Scene.Labels.NOTES));
  }

  @Test
  void aGuessNeedsTheNotesTimeAndPitch() {
    AnswerKey key = of(new TrueNote(60, 1, 2, true));
    assertThat(key.claims(0.9, 60)).isFalse();
    assertThat(key.claims(1, 72)).isFalse();
    assertThat(key.claims(1.02, 60.3)).isTrue();
  }

  @Test
  void aSecondGuessCountsOnlyIfItIsNearer() {
    AnswerKey key = of(new TrueNote(60, 1, 2, true));
    assertThat(key.claims(0.95, 60)).isTrue();
    assertThat(key.claims(1, 60)).isTrue();
    assertThat(key.claims(1.05, 60)).isFalse();
  }

  @Test
  void aDoubleStopIsNoNote() {
    AnswerKey key = of(new TrueNote(60, 1, 2, true), new TrueNote(64, 1.02, 2, true));
    assertThat(key.claims(1, 60)).isFalse();
  }
}
