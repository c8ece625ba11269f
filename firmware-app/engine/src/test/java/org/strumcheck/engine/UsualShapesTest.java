package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.Verdicts;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;

/** The grips that people play pass for their names, and learners' mistakes do not. */
class UsualShapesTest {
  private static Verdict strictly(ChordName chord, Shape played) {
    return Verdicts.judge(chord, played, Fretboard.STANDARD, Leniency.NONE).verdict();
  }

  @ParameterizedTest
  @CsvSource({
    "C2, x32030 x32033 x30033 x30013 x35533",
    "G2, 320203 3x0203 3x0233 300233",
    "G, 320003 320033 3x0003",
    "Gsus4, 3x0013 320013",
    "C/B, x22010 x20010",
    "Bdim, x2343x x2313x",
    "G5, 355xxx 3x0033",
    "F, 133211 xx3211 x33211",
    "Fmaj7, xx3210 x33210 1x2210",
    "C, x32010 332010 335553",
    "Bm, x24432 224432",
    "Dadd9, xx0252 xx0230",
    "Cdim7, x3424x xx1212",
    "D/F#, 2x0232 200232 2x023x xx4232",
    "Dsus4/F#, 2x0233 200233",
    "Bm/A, x04432"
  })
  void aUsualGripPassesStrictly(String name, String grips) {
    assertThat(grips.split(" ", -1))
        .allMatch(grip -> strictly(ChordName.parse(name), Shape.parse(grip)) == Verdict.CORRECT);
  }

  @ParameterizedTest
  @CsvSource({"C2, x32010", "Csus2, x32030", "Gsus4, 320003", "G5, 320033", "Fmaj7, x33211"})
  void aNeighbouringChordIsStillWrong(String name, String played) {
    assertThat(strictly(ChordName.parse(name), Shape.parse(played))).isEqualTo(Verdict.WRONG);
  }

  @Test
  void aDeadStringOnlyFlawsAGripWithANoteOutsideItsName() {
    assertThat(strictly(ChordName.parse("Gsus4"), Shape.parse("320x13"))).isEqualTo(Verdict.FLAWED);
  }

  @Test
  void theOnlyTypicalMistakeThatPassesForItsNameIsAVoicingInItsOwnRight() {
    List<String> passing = new ArrayList<>();
    for (Shape target : TypicalMistakes.targets()) {
      ChordName chord = ChordLibrary.nameOf(target, Fretboard.STANDARD).orElseThrow();
      TypicalMistakes.of(target).stream()
          .filter(mistake -> strictly(chord, mistake) == Verdict.CORRECT)
          .forEach(mistake -> passing.add(mistake + " for " + chord));
    }
    assertThat(passing).containsExactly("xx321x for F");
  }

  @ParameterizedTest
  @CsvSource({
    "C2, x32030, Cadd9",
    "C2, x30033, Csus2",
    "G2, 320203, Gadd9",
    "G5, 3x0033, G5",
    "Gsus2, 3x0233, Gsus2",
    "F6, xx3231,",
    "Fmaj7, x33210,",
    "Bm/A, x04432,",
    "Bbm9/Ab, 43x32x,"
  })
  void theListenerPassesAStrummedGripAndNamesWhatItHeard(String name, String grip, String heard) {
    List<Stroke> strokes = Playing.chord(grip).heard(name);
    assertThat(strokes).map(s -> s.judgement().verdict()).containsExactly(Verdict.CORRECT);
    if (heard != null) {
      assertThat(strokes.get(0).chord()).hasToString(heard);
    }
  }
}
