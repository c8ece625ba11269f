package org.strumcheck.engine.music;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VoicingCacheTest {
  /** An answer that tells which question it belongs to. */
  private static List<Voicing> echo(ChordName chord, Fretboard board) {
    Shape shape =
        Shape.SILENCE
            .withFret(1, chord.root().semitone())
            .withFret(2, chord.bass().semitone())
            .withFret(3, board.capo().fret());
    return List.of(Voicing.fingered(shape));
  }

  @Test
  void aRepeatedQuestionIsWorkedOutOnce() {
    List<ChordName> asked = new ArrayList<>();
    VoicingCache cache =
        new VoicingCache(
            (chord, board) -> {
              asked.add(chord);
              return echo(chord, board);
            });
    cache.get(ChordName.parse("Am"), Fretboard.STANDARD);
    cache.get(ChordName.parse("Am"), new Fretboard(Tuning.STANDARD, new Capo(0)));
    assertThat(asked).hasSize(1);
  }

  @Test
  void threadsThatAskMoreThanItHoldsGetTheirOwnAnswers() {
    VoicingCache cache = new VoicingCache(VoicingCacheTest::echo);
    IntStream wrong =
        IntStream.range(0, 20_000)
            .parallel()
            .filter(
                i -> {
                  ChordName chord =
                      new ChordName(new PitchClass(i), Quality.MAJOR, new PitchClass(i / 12));
                  Fretboard board = new Fretboard(Tuning.STANDARD, new Capo(i / 144 % 12));
                  return !cache.get(chord, board).equals(echo(chord, board));
                });
    assertThat(wrong).isEmpty();
  }
}
