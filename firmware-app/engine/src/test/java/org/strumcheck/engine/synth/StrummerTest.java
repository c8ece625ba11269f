package org.strumcheck.engine.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.engine.event.Direction.DOWN;
import static org.strumcheck.engine.event.Direction.UP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;

class StrummerTest {
  private static final int RATE = 16_000;
  private static final double A2 = 110;
  private static final double E4 = 329.63;

  @ParameterizedTest
  @ValueSource(ints = {16_000, 44_100, 192_000})
  void isInTuneWithinOneCentAtAnyRate(int rate) {
    Strummer guitar = new Strummer(rate, 1).fretboard(new Fretboard(Tuning.STANDARD, new Capo(2)));
    float[] note = guitar.a4(432).strum(Shape.parse("xxxxx3"), DOWN, 0).render(0.5);

    double inTune = level(note, rate, 432);
    assertThat(inTune).isGreaterThan(level(note, rate, 432 * Math.pow(2, 1 / 1200.0)));
    assertThat(inTune).isGreaterThan(level(note, rate, 432 * Math.pow(2, -1 / 1200.0)));
  }

  @Test
  void downStrokesStartLowAndUpStrokesStartHigh() {
    Shape two = Shape.parse("x0xxx0");
    float[] down = new Strummer(RATE, 1).strum(two, DOWN, 0.3).render(0.3);
    float[] up = new Strummer(RATE, 1).strum(two, UP, 0.3).render(0.3);

    assertThat(level(down, RATE, A2)).isGreaterThan(100 * level(up, RATE, A2));
    assertThat(level(up, RATE, E4)).isGreaterThan(level(down, RATE, E4));
  }

  @Test
  void strikingStringAgainStopsItsOldNote() {
    Strummer guitar = new Strummer(RATE, 1);
    float[] first = guitar.strum(Shape.parse("x0xxxx"), DOWN, 0).render(0.3);
    float[] second = guitar.strum(Shape.parse("x5xxxx"), DOWN, 0).render(0.3);

    assertThat(level(second, RATE, A2)).isLessThan(level(first, RATE, A2) / 100);
  }

  @Test
  void dampedStringsFallSilent() {
    Strummer guitar = new Strummer(RATE, 1).strum(Shape.parse("022100"), DOWN, 0.01);
    guitar.render(0.2);
    guitar.damp().render(0.2);

    assertThat(guitar.render(0.1)).containsOnly(new float[] {0}, within(1e-6f));
  }

  @Test
  void theSeedAloneDecidesTheSamples() {
    Shape chord = Shape.parse("320003");
    float[] whole = new Strummer(RATE, 7).strum(chord, UP, 0.011).render(0.25);
    Strummer guitar = new Strummer(RATE, 7).strum(chord, UP, 0.011);
    float[] inBlocks = new float[whole.length];
    for (int start = 0; start < whole.length; start += 37) {
      guitar.render(inBlocks, start, Math.min(37, whole.length - start));
    }

    assertThat(inBlocks).isEqualTo(whole);
    assertThat(new Strummer(RATE, 8).strum(chord, UP, 0.011).render(0.25)).isNotEqualTo(whole);
  }

  private static double level(float[] samples, int rate, double hertz) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      double windowed = samples[i] * Math.pow(Math.sin(Math.PI * i / samples.length), 2);
      real += windowed * Math.cos(2 * Math.PI * hertz * i / rate);
      imaginary += windowed * Math.sin(2 * Math.PI * hertz * i / rate);
    }
    return Math.hypot(real, imaginary);
  }
}
