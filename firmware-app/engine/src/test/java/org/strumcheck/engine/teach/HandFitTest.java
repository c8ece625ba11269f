package org.strumcheck.engine.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.dsp.PackedList;
import org.strumcheck.engine.stroke.BandEnvelopes;

class HandFitTest {
  private final Random random = new Random(1);

  /** Down and up in turn. Down strokes have {@code tell} more in eight of the envelope values. */
  private List<HandFit.Labelled> strokes(int count, double downOdds, double upOdds, double tell) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              boolean down = i % 2 == 0;
              float[] levels = new float[BandEnvelopes.COUNT];
              for (int k = 0; k < levels.length; k++) {
                levels[k] = (float) (1 + 0.3 * random.nextGaussian() + (down && k < 8 ? tell : 0));
              }
              PackedList envelopes = new PackedList(levels, levels.length);
              double odds = (down ? downOdds : upOdds) + random.nextGaussian();
              return new HandFit.Labelled(new DirectionClues(odds, envelopes), down);
            })
        .toList();
  }

  @Test
  void learnsUpStrokesThatTheNetworksCallDown() {
    Learnt<HandCorrection> hand = HandFit.learn(strokes(40, 4, 3, 0.5));

    assertThat(hand.trial().helped()).isTrue();
    assertThat(hand.trial().rightBefore()).isEqualTo(20);
    assertThat(strokes(200, 4, 3, 0.5))
        .filteredOn(stroke -> stroke.odds(hand.correction()) > 0)
        .hasSizeGreaterThan(185);
  }

  @Test
  void aHandThatIsHeardRightAlreadyIsLeftAlone() {
    assertThat(HandFit.learn(strokes(40, 6, -6, 0.5)))
        .isEqualTo(
            new Learnt<>(HandCorrection.NONE, new Trial(Trial.Result.NO_BETTER, 40, 40, 40)));
  }

  @Test
  void oneMoreStrokeRightIsNotEnough() {
    List<Trial> byOne =
        IntStream.range(0, 30)
            .mapToObj(lesson -> HandFit.learn(strokes(40, 4, -1.5, 0.3)).trial())
            .filter(trial -> trial.rightAfter() == trial.rightBefore() + 1)
            .toList();

    assertThat(byOne).isNotEmpty().noneMatch(Trial::helped);
  }

  @Test
  void strokesThatAllGoDownTeachNothing() {
    for (int lesson = 0; lesson < 5; lesson++) {
      Learnt<HandCorrection> hand = HandFit.learn(strokes(40, 5, 5, 0));

      assertThat(hand.trial().result()).isEqualTo(Trial.Result.ALIKE);
      assertThat(hand.correction()).isEqualTo(HandCorrection.NONE);
    }
  }

  @Test
  void aShortLessonIsNotTrusted() {
    assertThat(HandFit.learn(strokes(15, 4, 1, 1)).trial()).isEqualTo(Trial.TOO_FEW);
  }
}
