package org.strumcheck.engine.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChordLibraryTest {
  private static Stream<ChordName> inAllKeys(Quality... qualities) {
    return Stream.of(qualities)
        .flatMap(
            quality ->
                IntStream.range(0, 12)
                    .mapToObj(root -> new ChordName(new PitchClass(root), quality)));
  }

  private static Stream<ChordName> overEveryBass(ChordName chord) {
    return IntStream.range(0, 12).mapToObj(bass -> chord.over(new PitchClass(bass)));
  }

  private static List<Shape> shapes(ChordName chord, Fretboard board) {
    return ChordLibrary.voicings(chord, board).stream().map(Voicing::shape).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "C, x32010",
    "G, 320003",
    "D, xx0232",
    "Am, x02210",
    "Em, 022000",
    "F, 133211",
    "Bm, x24432",
    "B7, x21202",
    "A5, x022xx",
    "G5, 355xxx",
    "Bb, x13331",
    "Cm, x35543",
    "C#m, x46654",
    "F#m, 244222",
    "C#m7, x46454",
    "Bb6, x13333",
    "D9, x5455x",
    "E7#9, 07678x",
    "Fmaj7, xx3210",
    "Gsus2, 3x0233",
    "F6, xx3231",
    "Am9, x02413",
    "Dmadd9, x53230",
    "Bm/A, x04432",
    "D/C, x30232",
    "G/F#, 2x0003",
    "C2, x32033",
    "G2, 3x0203",
    "D2, xx0230",
    "A2, x02200",
    "B2, x24422"
  })
  void theUsualVoicingIsTheOneInEveryBook(String name, String shape) {
    assertThat(
            ChordLibrary.usualVoicing(Target.parse(name), Fretboard.STANDARD).orElseThrow().shape())
        .hasToString(shape);
  }

  @Test
  void everyKeyHasBarreAndPowerChordsOnBothLowStrings() {
    inAllKeys(Quality.MAJOR, Quality.MINOR, Quality.SEVENTH, Quality.POWER)
        .forEach(
            chord ->
                assertThat(ChordLibrary.voicings(chord, Fretboard.STANDARD))
                    .as("%s", chord)
                    .filteredOn(
                        voicing ->
                            voicing.shape().soundingStrings().stream()
                                .allMatch(s -> voicing.shape().fret(s) > 0))
                    .extracting(voicing -> voicing.shape().soundingStrings().get(0))
                    .contains(6, 5));
  }

  @ParameterizedTest
  @EnumSource(Quality.class)
  void everyChordOverEveryBassHasVoicingsThatFitAHandAndTheFirstSpellsIt(Quality quality) {
    for (ChordName chord : inAllKeys(quality).flatMap(ChordLibraryTest::overEveryBass).toList()) {
      List<Voicing> voicings = ChordLibrary.voicings(chord, Fretboard.STANDARD);
      assertThat(voicings).as("%s", chord).isNotEmpty().allMatch(ChordLibraryTest::fitsAHand);
      Shape first = voicings.get(0).shape();
      assertThat(chord.readings())
          .as("%s as %s", chord, first)
          .anyMatch(reading -> reading.isVoicedBy(first, Fretboard.STANDARD));
    }
  }

  @Test
  void noChordInRootPositionIsFirstOfferedAboveTheSixthFret() {
    for (ChordName chord : inAllKeys(Quality.values()).toList()) {
      Shape first = shapes(chord, Fretboard.STANDARD).get(0);
      assertThat(first.soundingStrings())
          .as("%s as %s", chord, first)
          .anyMatch(string -> first.fret(string) <= 6);
    }
  }

  @Test
  void aSecondIsPlayedAsSus2OrAdd9ButNoShapeIsNamedSo() {
    for (ChordName second : inAllKeys(Quality.SECOND).toList()) {
      List<Shape> shapes = shapes(second, Fretboard.STANDARD);
      assertThat(shapes)
          .containsAll(shapes(ChordName.parse(second.root() + "sus2"), Fretboard.STANDARD))
          .containsAll(shapes(ChordName.parse(second.root() + "add9"), Fretboard.STANDARD))
          .map(shape -> ChordLibrary.nameOf(shape, Fretboard.STANDARD).map(ChordName::quality))
          .doesNotContain(Optional.of(Quality.SECOND));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Standard, 2, Gmaj7, x33210, true",
    "Standard, 2, Fmaj7, x33210, false",
    "Half a step down, 0, Emaj7, x33210, true",
    "Drop D, 0, Fmaj7, x33210, true",
    "Drop D, 0, C, 332010, false",
    "DADGAD, 0, Fmaj7, x33210, false"
  })
  void aCustomaryGripMovesWithItsStrings(
      String tuning, int capo, String name, String shape, boolean offered) {
    Fretboard board = new Fretboard(Tuning.presets().get(tuning), new Capo(capo));
    assertThat(shapes(ChordName.parse(name), board).contains(Shape.parse(shape)))
        .isEqualTo(offered);
  }

  @Test
  void theSearchMutesBesideAFrettedBassUnlessThatHidesADeadString() {
    assertThat(VoicingSearch.easy(ChordName.parse("Dsus4/F#"), Fretboard.STANDARD))
        .contains(Shape.parse("2x0233"));
    assertThat(VoicingSearch.easy(ChordName.parse("G"), Fretboard.STANDARD))
        .contains(Shape.parse("320003"))
        .doesNotContain(Shape.parse("3x0003"));
  }

  @Test
  void everyPresetTuningHasPlayableCommonChords() {
    List<String> unplayable = new ArrayList<>();
    Tuning.presets()
        .forEach(
            (name, tuning) -> {
              Fretboard board = new Fretboard(tuning, Capo.NONE);
              inAllKeys(Quality.MAJOR, Quality.MINOR, Quality.SEVENTH, Quality.POWER)
                  .forEach(
                      chord -> {
                        List<Voicing> voicings = ChordLibrary.voicings(chord, board);
                        assertThat(voicings)
                            .as("%s in %s", chord, name)
                            .isNotEmpty()
                            .allMatch(voicing -> chord.isSpeltBy(board.pitches(voicing.shape())));
                        voicings.stream()
                            .filter(voicing -> !fitsAHand(voicing))
                            .forEach(voicing -> unplayable.add(voicing.toString()));
                      });
            });
    assertThat(unplayable).isEmpty();
  }

  @Test
  void everyGripFitsAHandAndHasAName() {
    assertThat(ChordLibrary.shapes().stream().map(ChordLibrary::fingering))
        .allMatch(ChordLibraryTest::fitsAHand);
    assertThat(ChordLibrary.shapes())
        .allMatch(shape -> ChordLibrary.nameOf(shape, Fretboard.STANDARD).isPresent());
  }

  @Test
  void theCatalogueHoldsSixtySixFingerings() {
    assertThat(
            TypicalMistakes.targets().stream()
                .mapToInt(target -> 1 + TypicalMistakes.of(target).size())
                .sum())
        .isEqualTo(66);
  }

  /** Fingers hold just the fretted strings and do not cross; a barre covers nothing lower. */
  private static boolean fitsAHand(Voicing voicing) {
    Shape shape = voicing.shape();
    List<Integer> fretted =
        shape.soundingStrings().stream().filter(s -> shape.fret(s) > 0).toList();
    for (int a : fretted) {
      for (int b : fretted) {
        int stretch = shape.fret(b) - shape.fret(a);
        boolean crossed = stretch > 0 && voicing.finger(b) <= voicing.finger(a);
        boolean coversLower =
            voicing.finger(a) == voicing.finger(b)
                && IntStream.range(a, b)
                    .anyMatch(s -> shape.sounds(s) && shape.fret(s) < shape.fret(a));
        if (crossed || coversLower || stretch > 4) {
          return false;
        }
      }
    }
    return Shape.LOW_TO_HIGH.stream()
        .allMatch(s -> fretted.contains(s) == (voicing.finger(s) > 0) && voicing.finger(s) <= 4);
  }
}
