package org.strumcheck.engine.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordLibraryTest {
  private static Stream<ChordName> inAllKeys(Quality... qualities) {
    return Stream.of(qualities)
        .flatMap(
            quality ->
                IntStream.range(0, 12)
                    .mapToObj(root -> new ChordName(new PitchClass(root), quality)));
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
    "G5, 355xxx"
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

  @Test
  void everyKindOfChordHasAVoicingInEveryKey() {
    assertThat(inAllKeys(Quality.values()))
        .allMatch(chord -> !ChordLibrary.voicings(chord, Fretboard.STANDARD).isEmpty());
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
