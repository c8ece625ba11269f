package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Tuning;

/** What a learner is told, from modelled strings through the whole listener. */
class JudgingTest {
  private static Judgement only(List<Stroke> strokes) {
    assertThat(strokes).hasSize(1);
    return strokes.get(0).judgement();
  }

  private static double cents(double cents) {
    return 440 * Math.pow(2, cents / 1200);
  }

  private static float[] hum(int mains, double level) {
    float[] hum = new float[5 * Playing.RATE];
    for (int i = 0; i < hum.length; i++) {
      for (int n = 1; n <= 9; n++) {
        hum[i] += (float) (level / n * Math.sin(2 * Math.PI * mains * n * i / Playing.RATE));
      }
    }
    return hum;
  }

  @Test
  void aPlainChordIsJudgedAtTheFirstLookAndOnlyOnce() {
    List<Stroke> strokes = new Playing().strum("x32010", Direction.DOWN, 0.008, 1).heard("x32010");

    assertThat(only(strokes).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(strokes.get(0).decidedAt() - strokes.get(0).time()).isLessThan(0.18);
    assertThat(strokes.get(0).hearing().confidence()).isGreaterThan(0.8);
  }

  @Test
  void aStrokeThatLitAnArrowIsReportedThoughItIsChokedAtOnce() {
    Playing choked = Playing.chord("022100");
    Motion arrow = choked.heard("022100").get(0).motion();
    Arrays.fill(
        choked.audio, (int) ((arrow.decidedAt() + 0.002) * Playing.RATE), choked.audio.length, 0);

    assertThat(choked.heard("022100").get(0).motion()).isEqualTo(arrow);
  }

  @ParameterizedTest
  @CsvSource({"A, x0x220, x02220", "D, xx0x32, xx0232"})
  void anOpenChordWithADeadStringIsNotTakenForAGripUpTheNeck(
      String name, String played, String grip) {
    Judgement judgement = only(Playing.chord(played).heard(name));

    assertThat(judgement.verdict()).isEqualTo(Verdict.FLAWED);
    assertThat(judgement.meant()).hasToString(grip);
  }

  @Test
  void aSlowSweepIsNotJudgedBetweenItsStrings() {
    assertThat(
            only(new Playing().strum("320003", Direction.DOWN, 0.16, 2).heard("320003")).verdict())
        .isEqualTo(Verdict.CORRECT);
  }

  @Test
  void aTeacherDoesNotBlameAMurmurOfTheStrings() {
    Playing murmur = Playing.chord("320003");
    for (int i = 0; i < murmur.audio.length; i++) {
      murmur.audio[i] *= 0.005f;
    }
    ListenerSettings teacher = ListenerSettings.DEFAULTS.withStrictness(Strictness.TEACHER);

    assertThat(only(murmur.heard("D")).verdict()).isEqualTo(Verdict.WRONG);
    assertThat(only(murmur.heard(teacher, "D")).doubt()).isEqualTo(Doubt.TOO_QUIET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x32010 | x32010 | CORRECT | Sounds right
          x32010 | x32x10 | FLAWED  | 3rd string (G) is dead: arch your fingers clear of it
          x32010 | x32020 | WRONG   | 2nd string (B) is on fret 2: press fret 1
          x32010 | 032010 | FLAWED  | 6th string (E) rang: start on the 5th string (A)
          xx0232 | 0x0232 | WRONG   | 6th string (E) rang: start on the 4th string (D)
          320003 | x02210 | WRONG   | That was Am
          Am     | 577555 | CORRECT | Sounds right
          C      | x02210 | WRONG   | That was Am
          D      | xx023x | FLAWED  | 1st string (E) did not ring: strum right through it
          """)
  void theSentenceNamesWhatToMend(String target, String played, Verdict verdict, String sentence) {
    Judgement judgement = only(Playing.chord(played).heard(target));
    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.sentence()).isEqualTo(sentence);
  }

  @ParameterizedTest
  @CsvSource({
    "320003, G",
    "x24432, Bm",
    "x32310, C7",
    "x46564, C#maj7",
    "355xxx, G5",
    "xx0233, Dsus4"
  })
  void withoutATargetTheChordIsNamed(String played, String name) {
    assertThat(Playing.chord(played).heard(null))
        .extracting(s -> s.chord().toString())
        .containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({
    "D2 A2 D3 G3 B3 E4, 0, 440, 000232, D",
    "Eb2 Ab2 Db3 Gb3 Bb3 Eb4, 0, 440, 022100, Eb",
    "Db2 Ab2 Db3 Gb3 Bb3 Eb4, 0, 440, 000xxx, C#5",
    "D2 A2 D3 G3 A3 D4, 0, 440, 000000, Dsus4",
    "E2 A2 D3 G3 B3 E4, 5, 440, 320003, C",
    "E2 A2 D3 G3 B3 E4, 0, 415, x32010, C",
    "E2 A2 D3 G3 B3 E4, 0, 466, x32010, C"
  })
  void anyTuningCapoAndReferencePitchWork(
      String tuning, int capo, double a4, String shape, String name) {
    Fretboard fretboard = new Fretboard(Tuning.parse(tuning), new Capo(capo));
    ListenerSettings settings = ListenerSettings.DEFAULTS.withFretboard(fretboard).withA4(a4);
    Playing take = new Playing().on(fretboard, a4).down(shape);
    assertThat(only(take.heard(settings, shape)).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(only(take.heard(settings, name)).verdict()).isEqualTo(Verdict.CORRECT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40, -25, 25, 40})
  void itFollowsAGuitarThatIsOffOverall(double off) {
    Playing take = new Playing().on(Fretboard.STANDARD, cents(off)).down("x02210").down("x02220");
    assertThat(take.heard("x02210"))
        .extracting(s -> s.judgement().sentence())
        .containsExactly("Sounds right", "2nd string (B) is on fret 2: press fret 1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-60, -45, 40, 55})
  void oneStringOutOfTuneIsNamedAndNotBlamed(double off) {
    Playing untuned = new Playing().on(Fretboard.STANDARD, cents(off)).ring(0.03).down("xxxx1x");
    Judgement judgement = only(Playing.chord("x320x0").with(untuned.audio).heard("x32010"));
    assertThat(judgement.sentence()).isEqualTo("Tune the 2nd string (B)");
    assertThat(judgement.verdict()).isIn(Verdict.CORRECT, Verdict.UNSURE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.08, 0.14, 0.2})
  void aSlowSweepIsOneStrokeJudgedAfterItsLastString(double gap) {
    List<Stroke> strokes = new Playing().strum("320003", Direction.DOWN, gap, 2).heard("320003");
    assertThat(only(strokes).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(strokes.get(0).decidedAt()).isGreaterThan(Playing.LEAD + 5 * gap);
  }

  @Test
  void aChordThatStillRingsDoesNotCountAgainstTheNext() {
    Playing next = new Playing().ring(0.6).down("xx0232");
    List<Stroke> strokes = Playing.chord("022xxx").ring(0.6).with(next.audio).heard("xx0232");
    assertThat(strokes)
        .extracting(s -> s.judgement().verdict())
        .containsExactly(Verdict.WRONG, Verdict.CORRECT);
  }

  @Test
  void aPartialStrokePassesOnlyWhenRelaxed() {
    Playing take = new Playing().strum("xxx010", Direction.UP, 0.008, 0.8);
    ListenerSettings relaxed = ListenerSettings.DEFAULTS.withStrictness(Strictness.RELAXED);
    assertThat(only(take.heard("x32010")).verdict()).isEqualTo(Verdict.FLAWED);
    assertThat(only(take.heard(relaxed, "x32010")).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(only(take.heard(relaxed, "xx0232")).verdict()).isEqualTo(Verdict.WRONG);
  }

  @Test
  void tooLittleSignalIsUnsure() {
    Playing take = new Playing();
    take.guitar.level(1e-4);
    assertThat(only(take.down("x32010").heard("x32010")).doubt()).isEqualTo(Doubt.TOO_QUIET);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 60})
  void humDrawsNoVerdictAndDoesNotHideTheStringsNearIt(int mains) {
    float[] hum = hum(mains, 0.01);
    assertThat(new Playing().ring(4).with(hum).heard("320003")).isEmpty();
    // G2 is 98 Hz and B2 is 123 Hz: beside the second harmonics of the two mains.
    for (String played : List.of("320003", "x20003", "3x0003")) {
      assertThat(new Playing().ring(1).down(played).with(hum).heard("320003"))
          .extracting(s -> s.frets().toString())
          .containsExactly(played);
    }
  }

  @Test
  void burstsOfNoiseDrawNoVerdict() {
    Random random = new Random(1);
    float[] knocks = new float[6 * Playing.RATE];
    for (int i = 0; i < knocks.length; i++) {
      knocks[i] = (float) (0.2 * random.nextGaussian() * Math.exp(-(i % 9000) / 400.0));
    }
    assertThat(new Playing().ring(5).with(knocks).heard("022000"))
        .noneMatch(stroke -> stroke.judgement().verdict() != Verdict.UNSURE);
  }

  @ParameterizedTest
  @EnumSource(ChordEngine.class)
  void everyEngineTellsARightChordFromAnother(ChordEngine engine) {
    ListenerSettings settings = ListenerSettings.DEFAULTS.withChordEngine(engine);
    assertThat(Playing.chord("x02210").down("320003").heard(settings, "x02210"))
        .extracting(s -> s.judgement().verdict() == Verdict.WRONG)
        .containsExactly(false, true);
  }
}
