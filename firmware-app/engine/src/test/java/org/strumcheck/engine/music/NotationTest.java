package org.strumcheck.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @Property(seed = "1", tries = 300)
  void aShapeReadsBackAsWritten(
      @ForAll @Size(6) List<@IntRange(min = -1, max = 24) Integer> frets) {
    Shape shape = Shape.SILENCE.withFret(3, 0);
    for (int i = 0; i < frets.size(); i++) {
      shape = frets.get(i) < 0 ? shape : shape.withFret(i + 1, frets.get(i));
    }
    assertThat(Target.parse(shape.toString())).isEqualTo(shape);
  }

  @Property(seed = "1", tries = 500)
  void aNameReadsBackAsWritten(@ForAll int root, @ForAll Quality quality, @ForAll int bass) {
    ChordName chord = new ChordName(new PitchClass(root), quality, new PitchClass(bass));
    assertThat(Target.parse(chord.toString())).isEqualTo(chord);
  }

  @Property(seed = "1")
  void aPitchReadsBackAndSurvivesHertz(@ForAll @IntRange(min = 12, max = 119) int midi) {
    Pitch pitch = new Pitch(midi);
    assertThat(Pitch.parse(pitch.toString())).isEqualTo(pitch);
    assertThat(Pitch.midiOf(pitch.hertz(432), 432)).isCloseTo(midi, within(1e-9));
  }

  @Property(seed = "1", tries = 1000)
  void anyTextIsATargetOrIsQuotedBack(
      @ForAll
          @StringLength(max = 8)
          @Chars({'A', 'b', '#', 'm', '/', '7', '0', '2', 'x', '-', ' ', '(', '\n', '♭'})
          String text) {
    Target target;
    try {
      target = Target.parse(text);
    } catch (NotationException refusal) {
      assertThat(refusal).hasMessageStartingWith('"' + text + '"');
      return;
    }
    assertThat(Target.parse(target.toString())).isEqualTo(target);
  }

  @Property(seed = "1", tries = 100)
  void anySixPitchesAreATuningOrAreRefusedPlainly(
      @ForAll @Size(6) List<@IntRange(min = -6, max = 6) Integer> shifts) {
    StringBuilder typed = new StringBuilder();
    for (int string = 6; string >= 1; string--) {
      typed.append(new Pitch(Tuning.STANDARD.open(string).midi() + shifts.get(string - 1)) + " ");
    }
    Tuning tuning;
    try {
      tuning = Tuning.parse(typed.toString());
    } catch (NotationException refusal) {
      assertThat(refusal).hasMessageContaining("range");
      return;
    }
    assertThat(tuning.open(6).midi()).isEqualTo(Tuning.STANDARD.open(6).midi() + shifts.get(5));
    assertThat(Tuning.parse(tuning.toString())).isEqualTo(tuning);
  }

  @ParameterizedTest
  @CsvSource({
    "am, Am",
    "A min, Am",
    "B♭, Bb",
    "Bb, Bb",
    "bb, Bb",
    "B flat, Bb",
    "C-sharp minor, C#m",
    "F♯m, F#m",
    "X32010, x32010",
    "x 3 2 0 1 0, x32010",
    "CM7, Cmaj7",
    "CMAJ7, Cmaj7",
    "Dbm7(b5), C#m7b5",
    "d/f#, D/F#",
    "C6/9, C69",
    "X 3 2 0 1 0, x32010",
    "x-3-2-0-1-0, x32010"
  })
  void targetsAreReadAsPeopleTypeThem(String typed, String written) {
    assertThat(Target.parse(typed)).hasToString(written);
  }

  @ParameterizedTest
  @CsvSource({
    "H7, root from A to G",
    "Cfoo, kind of chord",
    "x3201, six strings",
    "x10121212x, dashes",
    "xxxxxx, no sounding",
    "x-25-0-0-0-0, 0 to 24"
  })
  void aRefusalNamesItsCause(String typed, String cause) {
    assertThatThrownBy(() -> Target.parse(typed))
        .isInstanceOf(NotationException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tuningsReadBackAndNeedSixPlayableStrings() {
    assertThat(Tuning.presets().values())
        .allMatch(tuning -> Tuning.parse(tuning.toString()).equals(tuning));
    assertThatThrownBy(() -> Tuning.parse("E2 A2")).hasMessageContaining("six pitches");
    assertThatThrownBy(() -> Tuning.parse("E1 A2 D3 G3 B3 E4")).hasMessageContaining("range");
  }
}
