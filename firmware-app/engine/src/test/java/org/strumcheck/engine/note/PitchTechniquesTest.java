package org.strumcheck.engine.note;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Instrument;

class PitchTechniquesTest {
  private static double ease(double progress) {
    return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, progress)))) / 2;
  }

  private static List<Note> played(DoubleUnaryOperator midi) {
    return new Line().pick(1.3, midi).notes();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "2, true", "3, true"})
  void aBendIsOneNoteWithItsSizeAndRelease(int semitones, boolean released) {
    List<Note> notes =
        played(
            t ->
                62 + semitones * (ease((t - 0.2) / 0.2) - (released ? ease((t - 0.7) / 0.15) : 0)));
    assertThat(notes).extracting(Note::midi).containsExactly(62);
    assertThat(notes.get(0).techniques()).containsExactly(Technique.BEND);
    assertThat(notes.get(0).bend().cents()).isCloseTo(100 * semitones, within(10.0));
    assertThat(notes.get(0).bend().released()).isEqualTo(released);
  }

  @ParameterizedTest
  @CsvSource({"3, 80", "5.5, 30", "7, 60"})
  void vibratoHasItsRateAndDepthAndIsNoBend(double hertz, double cents) {
    List<Note> notes =
        played(t -> 64 + cents / 200 * (1 - Math.cos(2 * Math.PI * hertz * Math.max(0, t - 0.15))));
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).techniques()).containsExactly(Technique.VIBRATO);
    assertThat(notes.get(0).vibrato().hertz()).isCloseTo(hertz, within(0.3));
    assertThat(notes.get(0).vibrato().cents()).isCloseTo(cents, within(10.0));
  }

  @Test
  void aHeldBendCanHaveVibrato() {
    List<Note> notes =
        played(t -> 62 + 2 * ease((t - 0.1) / 0.2) + 0.2 * Math.sin(36 * Math.max(0, t - 0.5)));
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).techniques()).containsExactly(Technique.BEND, Technique.VIBRATO);
  }

  @ParameterizedTest
  @CsvSource({"1, HAMMER_ON", "2, HAMMER_ON", "-2, PULL_OFF", "-5, PULL_OFF"})
  void aStepWithoutAPickIsANoteOfItsOwn(int frets, Technique technique) {
    List<Note> notes = played(t -> t < 0.4 ? 60 : 60 + frets);
    assertThat(notes).extracting(Note::midi).containsExactly(60, 60 + frets);
    assertThat(notes.get(0).techniques()).isEmpty();
    assertThat(notes.get(1).techniques()).containsExactly(technique);
    assertThat(notes.get(1).time()).isCloseTo(Line.LEAD + 0.4, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"2", "5", "-3"})
  void aSlidePassesEachFretAndMakesOneNewNote(int frets) {
    List<Note> notes =
        played(
            t ->
                60
                    + Math.signum(frets)
                        * Math.min(Math.abs(frets), Math.ceil(Math.max(0, t - 0.4) / 0.035)));
    assertThat(notes).extracting(Note::midi).containsExactly(60, 60 + frets);
    assertThat(notes.get(1).techniques()).containsExactly(Technique.SLIDE);
  }

  @Test
  void pickedStepsAreNotLegato() {
    assertThat(new Line().pick(60, 0.4).pick(62, 0.4).pick(60, 0.4).notes())
        .hasSize(3)
        .allSatisfy(note -> assertThat(note.techniques()).isEmpty());
  }

  @Test
  void aViolinsSlurIsNoHammerOn() {
    List<Note> notes = new Line().on(Instrument.VIOLIN).pick(1, t -> t < 0.5 ? 69 : 71).notes();
    assertThat(notes).extracting(Note::midi).containsExactly(69, 71);
    assertThat(notes.get(1).techniques()).isEmpty();
  }
}
