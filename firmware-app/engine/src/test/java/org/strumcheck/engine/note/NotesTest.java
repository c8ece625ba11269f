package org.strumcheck.engine.note;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.PitchReading;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.synth.Strummer;

class NotesTest {
  @ParameterizedTest
  @CsvSource({"GUITAR, 40", "GUITAR, 55", "GUITAR, 69", "GUITAR, 86", "BASS, 28", "PIANO, 60"})
  void aNoteHasItsTimeLengthAndPitch(Instrument instrument, int midi) {
    List<Note> notes = new Line().on(instrument).pick(midi + 0.2, 1).notes();
    assertThat(notes).extracting(Note::midi).containsExactly(midi);
    assertThat(notes.get(0).time()).isCloseTo(Line.LEAD, within(0.03));
    assertThat(notes.get(0).seconds()).isCloseTo(1, within(0.08));
    assertThat(notes.get(0).cents()).isCloseTo(20, within(5.0));
    assertThat(notes.get(0).toneDb()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 55})
  void weakOddPartialsCauseNoOctaveJumpInALongDecay(int midi) {
    Line line = new Line().withOddPartialsAt(0.3).pick(midi, 3);
    assertThat(line.notes()).extracting(Note::midi).containsExactly(midi);
    assertThat(line.heard(PitchReading.class))
        .isNotEmpty()
        .allSatisfy(reading -> assertThat(reading.midi()).isCloseTo(midi, within(0.1)));
  }

  @Test
  void pickedNotesAreSeparateEvenOnOnePitch() {
    Line line = new Line().pick(57, 0.25).pick(57, 0.25).pick(57, 0.25).pick(60, 0.4);
    assertThat(line.notes()).extracting(Note::midi).containsExactly(57, 57, 57, 60);
  }

  @ParameterizedTest
  @EnumSource(names = {"GUITAR", "BASS"})
  void silenceHissAndHumAreNoNotes(Instrument instrument) {
    Line line = new Line().on(instrument);
    assertThat(line.notes()).isEmpty();
    Random random = new Random(1);
    line.audio = new float[2 * Line.RATE];
    for (int i = Line.RATE; i < line.audio.length; i++) {
      line.audio[i] = (float) (0.1 * random.nextGaussian());
    }
    assertThat(line.notes()).isEmpty();
    for (int i = 0; i < line.audio.length; i++) {
      double phase = 2 * Math.PI * 50 * i / Line.RATE;
      line.audio[i] = (float) (0.01 * Math.sin(phase) + 0.004 * Math.sin(3 * phase));
    }
    assertThat(line.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x32010", "022100", "xx0232", "355xxx"})
  void aStrumIsNoNote(String shape) {
    assertThat(notesOfStrum(shape, 0.012)).isEmpty();
  }

  private static List<Note> notesOfStrum(String shape, double gapSeconds) {
    Line line = new Line();
    line.audio = new float[2 * Line.RATE];
    new Strummer(Line.RATE, 1)
        .level(0.1)
        .strum(Shape.parse(shape), Direction.DOWN, gapSeconds)
        .render(line.audio, Line.RATE / 2, Line.RATE);
    return line.notes();
  }

  @Test
  void aFingerThatLandsBeforeThePickDoesNotStartTheNote() {
    Line line = new Line().pick(57, 0.4).at(0.08).pick(59, 0.07).at(1).pick(59, 0.5);
    List<Note> notes = line.notes();
    assertThat(notes).extracting(Note::midi).containsExactly(57, 59);
    assertThat(notes.get(1).time()).isCloseTo(Line.LEAD + 0.47, within(0.02));
    assertThat(notes.get(1).techniques()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x-x-x-12-15-x", "x-x-x-x-8-10", "x-x-x-7-10-x"})
  void aHighFifthIsNotTheNoteAnOctaveBelow(String shape) {
    assertThat(notesOfStrum(shape, 0.008)).isEmpty();
  }

  @Test
  void theBlockSizeChangesNothing() {
    Line line = new Line().pick(52, 0.3).pick(0.8, t -> t < 0.3 ? 57 : 59);
    assertThat(line.events(1, true)).isNotEmpty().isEqualTo(line.events(100_000, true));
  }

  @Test
  void aNoteLongerThanEveryBufferIsOneNote() {
    List<Note> notes = new Line().endless().pick(64, 13).notes();
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0).seconds()).isCloseTo(13, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"BASS, 23", "BASS, 28.3", "GUITAR, 39.8", "GUITAR, 55.07", "GUITAR, 88"})
  void theLivePitchIsWithinACentOnAStiffString(Instrument instrument, double midi) {
    List<PitchReading> steady =
        new Line()
            .on(instrument).pick(midi, 1.6).heard(PitchReading.class).stream()
                .filter(reading -> Math.abs(reading.time() - Line.LEAD - 0.8) < 0.5)
                .toList();
    assertThat(steady)
        .hasSizeBetween(24, 26)
        .allSatisfy(reading -> assertThat(reading.midi()).isCloseTo(midi, within(0.01)));
  }

  @Test
  void theLivePitchIsSentOnlyWhenAskedFor() {
    assertThat(new Line().pick(57, 0.5).events(256, false))
        .isNotEmpty()
        .noneMatch(PitchReading.class::isInstance);
  }
}
