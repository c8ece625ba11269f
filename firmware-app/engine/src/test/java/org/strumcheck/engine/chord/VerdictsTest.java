package org.strumcheck.engine.chord;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.music.TypicalMistakes;

class VerdictsTest {
  private static Judgement judge(String target, String heard, Leniency leniency) {
    return Verdicts.judge(Target.parse(target), Shape.parse(heard), Fretboard.STANDARD, leniency);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x32010 | x32010 | CORRECT | Sounds right
      x32010 | x32x10 | FLAWED  | 3rd string (G) is dead: arch your fingers clear of it
      x32010 | x3xx1x | FLAWED  | 4th string (D) is dead: press just behind the fret
      022100 | 0221xx | FLAWED  | 2nd string (B) did not ring: strum right through it
      022100 | 022x00 | FLAWED  | 3rd string (G) is dead: press just behind the fret
      133211 | 133xxx | FLAWED  | 3rd string (G) did not ring: strum right through it
      x32010 | 032010 | FLAWED  | 6th string (E) rang: start on the 5th string (A)
      x32310 | 332310 | FLAWED  | 6th string (E) rang: start on the 5th string (A)
      320033 | 320003 | FLAWED  | 2nd string (B) is open: press fret 3
      xx0232 | x00232 | FLAWED  | 5th string (A) rang: start on the 4th string (D)
      x02210 | x02220 | WRONG   | 2nd string (B) is on fret 2: press fret 1
      022000 | 022100 | WRONG   | 3rd string (G) is on fret 1: play it open
      x32000 | x32010 | WRONG   | 2nd string (B) is on fret 1: play it open
      x24432 | 024432 | WRONG   | 6th string (E) rang: start on the 5th string (A)
      x32010 | x02210 | WRONG   | That was Am
      x32010 | x3x020 | WRONG   | 2nd string (B) is on fret 2: press fret 1
      """)
  void aShapeIsJudgedStringByString(String target, String heard, Verdict verdict, String sentence) {
    Judgement judgement = judge(target, heard, Leniency.NONE);
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.sentence()).isEqualTo(sentence);
    assertThat(judgement.meant()).isEqualTo(Shape.parse(target));
    assertThat(judgement.doubt()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      C    | x35553 | CORRECT | x35553 | Sounds right
      G    | 320033 | CORRECT | 320033 | Sounds right
      C    | x32050 | CORRECT | x32010 | Sounds right
      C    | x3x010 | FLAWED  | x32010 | 4th string (D) is dead: press just behind the fret
      C    | x32x10 | FLAWED  | x32010 | 3rd string (G) is dead: arch your fingers clear of it
      C    | 032010 | FLAWED  | x32010 | 6th string (E) rang: start on the 5th string (A)
      D/F# | xx0232 | FLAWED  | 2x0232 | 6th string (E) did not ring: start on it
      E    | 022x00 | FLAWED  | 022100 | 3rd string (G) is dead: press just behind the fret
      Am7  | xx2010 | FLAWED  | x02010 | 5th string (A) did not ring: start on it
      C7   | x32010 | WRONG   | x32310 | That was C
      C    | x02210 | WRONG   | x32010 | That was Am
      C    | x32020 | WRONG   | x32010 | 2nd string (B) is on fret 2: press fret 1
      """)
  void aNameIsJudgedByItsNearestVoicing(
      String target, String heard, Verdict verdict, String meant, String sentence) {
    Judgement judgement = judge(target, heard, Leniency.NONE);
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.meant()).isEqualTo(Shape.parse(meant));
    assertThat(judgement.sentence()).isEqualTo(sentence);
  }

  @ParameterizedTest
  @CsvSource({
    "x32010, xxx010, CORRECT",
    "E, 022xxx, CORRECT",
    "Am7, xx2010, CORRECT",
    "F, xxx565, CORRECT",
    "x32010, x3x010, FLAWED",
    "x32010, 0320xx, FLAWED",
    "x32010, xxx210, WRONG",
    "E, xx2000, WRONG"
  })
  void relaxedForgivesOnlyTheStringsThatTheHandDidNotCross(
      String target, String heard, Verdict verdict) {
    assertThat(judge(target, heard, Leniency.UNCROSSED_STRINGS).verdict()).isEqualTo(verdict);
  }

  @Test
  void aGripWithANoteOutsideItsNameIsOnlyFlawedByADeadString() {
    assertThat(judge("Gsus4", "32x013", Leniency.NONE).verdict()).isEqualTo(Verdict.FLAWED);
  }

  @Test
  void faultsRunFromTheThickestStringAndCarryTheFretHeard() {
    assertThat(judge("x32010", "03x020", Leniency.NONE).faults())
        .containsExactly(
            new Fault(6, Fault.Kind.EXTRA, 0),
            new Fault(4, Fault.Kind.MUTED, null),
            new Fault(2, Fault.Kind.WRONG_FRET, 2));
  }

  @Test
  void noTypicalMistakePasses() {
    for (Shape target : TypicalMistakes.targets()) {
      for (Shape mistake : TypicalMistakes.of(target)) {
        Judgement judgement = Verdicts.judge(target, mistake, Fretboard.STANDARD, Leniency.NONE);
        assertThat(judgement.verdict())
            .as("%s for %s", mistake, target)
            .isIn(Verdict.FLAWED, Verdict.WRONG);
      }
    }
  }

  @Test
  void theSamePitchesOnOtherStringsPass() {
    assertThat(judge("x022xx", "577xxx", Leniency.NONE).verdict()).isEqualTo(Verdict.CORRECT);
  }

  @Test
  void namesFollowTheCapoAndStringsTheTuning() {
    Fretboard board = new Fretboard(Tuning.parse("D2 A2 D3 G3 B3 E4"), new Capo(2));
    Shape c = Shape.parse("x32010");
    assertThat(Verdicts.judge(Target.parse("D"), c, board, Leniency.NONE).verdict())
        .isEqualTo(Verdict.CORRECT);
    assertThat(Verdicts.judge(c, c.withFret(6, 0), board, Leniency.NONE).sentence())
        .isEqualTo("6th string (D) rang: start on the 5th string (A)");
  }

  @Test
  void anyFingeringGetsAJudgementThatHangsTogether() {
    Random random = new Random(1);
    List<Shape> grips = ChordLibrary.shapes();
    for (int i = 0; i < 500; i++) {
      Shape grip = grips.get(random.nextInt(grips.size()));
      Shape heard =
          grip.withFret(random.nextInt(1, 7), random.nextInt(6)).withSilent(random.nextInt(1, 7));
      Target target =
          i % 2 == 0 ? grip : ChordLibrary.nameOf(grip, Fretboard.STANDARD).orElseThrow();
      Judgement judgement =
          Verdicts.judge(
              target, heard, Fretboard.STANDARD, List.of(Leniency.values()).get(random.nextInt(3)));
      assertThat(judgement.faults().isEmpty())
          .as("%s for %s", heard, target)
          .isEqualTo(judgement.verdict() == Verdict.CORRECT);
      assertThat(judgement.sentence()).matches("[A-Z0-9].{5,60}");
    }
  }

  @ParameterizedTest
  @EnumSource(Doubt.class)
  void anUnsureJudgementBlamesNoStringAndSaysWhy(Doubt doubt) {
    Judgement judgement = Verdicts.unsure(Target.parse("Am"), doubt);
    assertThat(judgement.verdict()).isEqualTo(Verdict.UNSURE);
    assertThat(judgement.doubt()).isEqualTo(doubt);
    assertThat(judgement.faults()).isEmpty();
    assertThat(judgement.sentence()).isNotBlank();
  }

  @Test
  void silenceIsUnsure() {
    assertThat(
            Verdicts.judge(
                    Target.parse("C"),
                    Shape.SILENCE,
                    Fretboard.STANDARD,
                    Leniency.UNCROSSED_STRINGS)
                .doubt())
        .isEqualTo(Doubt.UNCLEAR);
  }
}
