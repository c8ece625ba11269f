package org.strumcheck.pedal.audio.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LevelMeterTest {
  private final LevelMeter meter = new LevelMeter(16_000);

  @Test
  void showsThePeakAndLetsItFall() {
    feed(0.1, 0.5, 0);
    assertThat(meter.levelDb()).isCloseTo(-6, within(0.1));
    feed(4, 0, 0);
    assertThat(meter.levelDb()).isEqualTo(InputStatus.SILENCE_DB);
  }

  @Test
  void aThumpAndThenHissIsNoSignalButARestAfterPlayingIsNot() {
    feed(0.1, 0.01, 0);
    feed(2, 1e-4, 0.1);
    assertThat(meter.noSignal()).isFalse();
    feed(2, 1e-4, 0.1);
    assertThat(meter.noSignal()).isTrue();
    feed(0.1, 0.01, 0);
    assertThat(meter.noSignal()).isFalse();
    feed(30, 0, 0);
    assertThat(meter.noSignal()).isFalse();
  }

  @Test
  void clippingStaysLitLongEnoughToSee() {
    feed(0.1, 0.95, 0);
    assertThat(meter.clipping()).isFalse();
    feed(0.1, 2, 0);
    feed(1, 0.1, 0);
    assertThat(meter.clipping()).isTrue();
    feed(1, 0.1, 0);
    assertThat(meter.clipping()).isFalse();
  }

  private void feed(double seconds, double amplitude, double offset) {
    float[] block = new float[80];
    for (int i = 0; i < block.length; i++) {
      block[i] = (float) Math.max(-1, Math.min(1, offset + amplitude * Math.sin(Math.PI * i / 40)));
    }
    for (int blocks = 0; blocks < seconds * 200; blocks++) {
      meter.measure(block, block.length);
    }
  }
}
