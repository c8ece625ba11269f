package org.strumcheck.engine.tone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.engine.music.Instrument.BASS;
import static org.strumcheck.engine.music.Instrument.GUITAR;
import static org.strumcheck.engine.music.Instrument.PIANO;
import static org.strumcheck.engine.music.Instrument.VIOLIN;
import static org.strumcheck.engine.tone.Modelled.START;
import static org.strumcheck.engine.tone.Modelled.bowed;
import static org.strumcheck.engine.tone.Modelled.gain;
import static org.strumcheck.engine.tone.Modelled.plucked;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.chord.Span;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Note.Bowing;
import org.strumcheck.engine.event.Technique;

class ToneAnalyserTest {
  @ParameterizedTest
  @ValueSource(doubles = {431, 437.5, 440, 444.4})
  void aPeakBetweenBinsIsReadExactly(double hertz) {
    Partials partials = new Partials(512);
    partials.find(new Modelled(hertz, 1, (n, t) -> 1).audio, START, hertz);
    assertThat(partials.hertz(0)).isCloseTo(hertz, within(0.1));
    assertThat(partials.amplitude(0)).isCloseTo(0.1, within(0.0005));
  }

  @Test
  void aWeakPartialIsFreedOfItsStrongNeighbour() {
    Partials partials = new Partials(512);
    partials.find(new Modelled(112, 2, (n, t) -> n == 1 ? 1 : 0.05).audio, START, 112);
    assertThat(partials.hertz(1)).isCloseTo(224, within(0.3));
    assertThat(partials.amplitude(1)).isCloseTo(0.005, within(0.0001));
  }

  @ParameterizedTest
  @CsvSource({"41.2, 20", "82.4, 10", "82.4, 30", "196, 20", "659, 5", "659, 30"})
  void theToneIsTheRatioOfHarmonicsToNoise(double hertz, double decibels) {
    assertThat(bowed(hertz).noisy(decibels).on(GUITAR).toneDb()).isCloseTo(decibels, within(2.0));
  }

  @Test
  void silenceAndAnInstantHaveNoTone() {
    assertThat(new Modelled(110, 0, (n, t) -> 0).on(GUITAR))
        .isEqualTo(new Tone(null, Set.of(), null));
    assertThat(new ToneAnalyser().note(bowed(110).history(), START, START + 100, 110, GUITAR))
        .isEqualTo(new Tone(null, Set.of(), null));
  }

  @Test
  void theRateOfDecayTellsFreeFromMuted() {
    assertThat(plucked(110, 10).on(GUITAR).techniques()).isEmpty();
    assertThat(plucked(110, 90).on(GUITAR).techniques()).containsExactly(Technique.PALM_MUTE);
  }

  @Test
  void aNoteThatIsStoppedIsNotMuted() {
    Modelled staccato =
        new Modelled(110, 15, (n, t) -> gain(Math.min(0, 900 * (0.15 - t))) / n / n);
    assertThat(staccato.on(GUITAR).techniques()).isEmpty();
  }

  @Test
  void aMutedChordIsHeardByTheTimeThatAStrokeIsDecided() {
    Span span = new Span(START, START, START + Analysis.samples(0.22));
    ToneAnalyser tone = new ToneAnalyser();
    assertThat(tone.chord(plucked(82, 90).history(), span, true, GUITAR))
        .containsExactly(Technique.PALM_MUTE);
    assertThat(tone.chord(plucked(82, 10).history(), span, true, GUITAR)).isEmpty();
    assertThat(tone.chord(plucked(82, 90).history(), span, true, PIANO)).isEmpty();
  }

  @Test
  void aRattleIsBuzzAndHissIsNot() {
    assertThat(plucked(147, 20).rattling().on(GUITAR).techniques()).containsExactly(Technique.BUZZ);
    assertThat(plucked(147, 20).inRoom(20).on(GUITAR).techniques()).isEmpty();
  }

  @Test
  void aBassStringThatHitsTheFretsIsSlapped() {
    assertThat(plucked(55, 10).on(BASS).techniques()).isEmpty();
    assertThat(plucked(55, 10).noise(6, START, START + 300).on(BASS).techniques())
        .containsExactly(Technique.SLAP);
  }

  @Test
  void aSlapIsHeldAgainstTheBasssOwnNotes() {
    Modelled bright = plucked(55, 10).noise(6, START, START + 300);
    ToneAnalyser alwaysBright = new ToneAnalyser();
    bright.heardBy(alwaysBright, BASS);
    assertThat(bright.heardBy(alwaysBright, BASS).techniques()).isEmpty();

    ToneAnalyser mellowAtFirst = new ToneAnalyser();
    plucked(55, 10).heardBy(mellowAtFirst, BASS);
    for (int slap = 0; slap < 8; slap++) {
      assertThat(bright.heardBy(mellowAtFirst, BASS).techniques()).containsExactly(Technique.SLAP);
    }
  }

  @ParameterizedTest
  @CsvSource({"22, GOOD", "13, FAIR", "5, POOR"})
  void bowingIsGradedByThePapersLimits(double decibels, Bowing grade) {
    assertThat(bowed(440).noisy(decibels).byThePaperOn(VIOLIN).bowing()).isEqualTo(grade);
  }

  @Test
  void aNoisyBowWithAWeakFundamentalIsPoor() {
    assertThat(bowed(440).noisy(35).on(VIOLIN).bowing()).isEqualTo(Bowing.GOOD);
    Modelled glassy = new Modelled(440, 15, (n, t) -> n == 1 ? 0.08 : 0.3);
    assertThat(glassy.noisy(10).on(VIOLIN).bowing()).isEqualTo(Bowing.POOR);
  }

  @Test
  void aNoisyRoomIsNotBlamedOnTheBow() {
    Tone tone = bowed(440).noisy(25).inRoom(15).byThePaperOn(VIOLIN);
    assertThat(tone.toneDb()).isLessThan(18);
    assertThat(tone.bowing()).isEqualTo(Bowing.GOOD);
  }

  @Test
  void byThePaperAFloorThatComesWithAPianoNoteIsThePedalAndTheRoomsIsNot() {
    assertThat(plucked(262, 8).noisy(20).byThePaperOn(PIANO).techniques())
        .containsExactly(Technique.SUSTAIN_PEDAL);
    assertThat(plucked(262, 8).inRoom(20).byThePaperOn(PIANO).techniques()).isEmpty();
  }
}
