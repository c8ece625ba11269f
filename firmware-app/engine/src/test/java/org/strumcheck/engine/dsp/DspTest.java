package org.strumcheck.engine.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DspTest {
  private static float[] sine(double hertz, int rate) {
    float[] sine = new float[rate / 10];
    for (int i = 0; i < sine.length; i++) {
      sine[i] = (float) Math.sin(2 * Math.PI * hertz * i / rate);
    }
    return sine;
  }

  /** Leaves out the ends, where the tone starts and stops. */
  private static float[] middle(float[] samples) {
    return Arrays.copyOfRange(samples, 100, 1500);
  }

  @ParameterizedTest
  @ValueSource(ints = {16_000, 22_050, 44_100, 44_101, 48_000, 96_000, 192_000})
  void resamplingKeepsTheLevelAndTimingOfThePassBand(int rate) {
    for (double hertz : new double[] {82, 1000, 6000}) {
      assertThat(middle(Resampler.convert(sine(hertz, rate), rate, Analysis.RATE)))
          .containsExactly(middle(sine(hertz, Analysis.RATE)), within(0.003f));
    }
  }

  @ParameterizedTest
  @CsvSource({"22050, 9400", "44100, 9400", "44100, 15000", "48000, 21000", "192000, 63000"})
  void aliasesAreSixtyFiveDecibelsDown(int rate, double hertz) {
    assertThat(middle(Resampler.convert(sine(hertz, rate), rate, Analysis.RATE)))
        .containsExactly(new float[1400], within(0.00056f));
  }

  @Test
  void aSineLandsInItsBin() {
    Fft fft = new Fft(512);
    fft.transform(sine(1000, Analysis.RATE), 0, Windows.hann(512));
    assertThat(fft.imaginary(32)).isCloseTo(-128, within(0.01f));
    assertThat(fft.power(35)).isCloseTo(0, within(1e-4f));
  }

  @Test
  void theHistoryWrapsAndRefusesWhatItNoLongerHolds() {
    SampleHistory history = new SampleHistory(4);
    float[] copy = new float[3];
    history.add(1);
    history.copy(-2, copy, 3);
    assertThat(copy).containsExactly(0, 0, 1);
    IntStream.rangeClosed(2, 6).forEach(history::add);
    history.copy(3, copy, 3);
    assertThat(copy).containsExactly(4, 5, 6);
    assertThatThrownBy(() -> history.copy(1, copy, 3)).hasMessageContaining("not held");
    assertThatThrownBy(() -> history.copy(4, copy, 3)).hasMessageContaining("not held");
  }
}
