package org.strumcheck.engine.chord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

class TeacherTest {
  private static Judgement judge(String target, String heard) {
    return Verdicts.judge(
        Target.parse(target), Shape.parse(heard), Fretboard.STANDARD, Leniency.SLIPS);
  }

  @ParameterizedTest
  @CsvSource({
    "D, x00232, 5, EXTRA",
    "xx0232, x00232, 5, EXTRA",
    "C, 032010, 6, EXTRA",
    "C, x3201x, 1, MUTED",
    "G, x20003, 6, MUTED"
  })
  void aChordToneInTheBassOrAMissedOuterStringIsOnlyASlip(
      String target, String heard, int string, Fault.Kind kind) {
    Judgement judged = judge(target, heard);

    assertThat(judged.verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(judged.faults()).isEmpty();
    assertThat(judged.slips())
        .extracting(Fault::string, Fault::kind)
        .containsExactly(tuple(string, kind));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      C  | x32x10 | FLAWED | 3rd string (G) is dead: arch your fingers clear of it
      D  | xx023x | FLAWED | Too little of D: let the 1st string (E) ring
      E  | 022xxx | FLAWED | Too little of E: let the 3rd string (G) ring
      D  | 000232 | WRONG  | 6th string (E) rang: start on the 4th string (D)
      Am | x02220 | WRONG  | That was A
      """)
  void whatSpoilsTheChordStopsThePlayer(
      String target, String heard, Verdict verdict, String sentence) {
    Judgement judged = judge(target, heard);

    assertThat(judged.verdict()).isEqualTo(verdict);
    assertThat(judged.sentence()).isEqualTo(sentence);
  }

  @Test
  void anUpStrokeNeedNotReachTheBass() {
    assertThat(Teacher.ofUpStroke(judge("G", "xx0003")).slips()).isEmpty();
    assertThat(Teacher.ofUpStroke(judge("C", "x3201x")).slips()).hasSize(1);
  }

  @Test
  void aTeacherPassesWhatIsStrictlyRightAndNothingThatIsStrictlyWrong() {
    Random random = new Random(2);
    List<Shape> grips = ChordLibrary.shapes();
    for (int i = 0; i < 500; i++) {
      Shape grip = grips.get(random.nextInt(grips.size()));
      Shape heard = grip.withFret(random.nextInt(1, 7), random.nextInt(4));
      Verdict strict = Verdicts.judge(grip, heard, Fretboard.STANDARD, Leniency.NONE).verdict();

      assertThat(judge(grip.toString(), heard.toString()).verdict())
          .as("%s for %s", heard, grip)
          .isIn(strict == Verdict.FLAWED ? List.of(Verdict.CORRECT, strict) : List.of(strict));
    }
  }
}
