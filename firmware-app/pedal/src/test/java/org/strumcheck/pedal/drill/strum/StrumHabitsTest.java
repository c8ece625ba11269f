package org.strumcheck.pedal.drill.strum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.beat.TimedBar;

class StrumHabitsTest {
  private static final StrumPattern FOLK = StrumPattern.parse("D-DU-UDU");

  /** Lateness is in ms; a stroke with none is left out. The wobble falls either way by turns. */
  @ParameterizedTest
  @CsvSource({
    "0, -45, 5, DU, true, You rush the up strokes",
    "90, 45, 5, DU, false, You rush the up strokes",
    "0, 45, 5, DU, true, You drag the up strokes",
    "-50, -50, 5, DU, true, You rush the beat",
    "50, 50, 5, DU, true, You drag the beat",
    "50, 50, 5, DU, false, 'Late, or not calibrated'",
    "0, 0, 60, DU, true, Your timing wanders",
    "0, , 5, DU, true, You miss the up strokes",
    ", 0, 5, DU, true, You lose the pattern",
    "0, 0, 5, UD, true, You strum the wrong way",
    "10, -10, 20, DU, true, Nice and steady"
  })
  void saysTheFirstThingThatATeacherWould(
      Integer downLate, Integer upLate, int wobble, String ways, boolean calibrated, String brief) {
    StrumHabits habits = new StrumHabits();
    for (int index = 0; index < 4; index++) {
      int off = index % 2 == 0 ? wobble : -wobble;
      habits.add(
          bar(
              downLate == null ? null : downLate + off,
              upLate == null ? null : upLate + off,
              ways));
    }
    assertThat(habits.advice(calibrated).brief()).isEqualTo(brief);
    assertThat(Font.TALL.wrapped(brief, Frame.WIDTH)).hasSizeLessThan(3);
  }

  @Test
  void neitherSilentBarsNorHalfTheUpStrokesMisheardAreBlamed() {
    StrumHabits habits = new StrumHabits();
    habits.add(bar(null, null, "DU"));
    assertThat(habits.advice(true)).isNull();
    for (String ways : List.of("DU", "DD", "DU", "DD")) {
      habits.add(bar(0, 0, ways));
      habits.add(bar(null, null, ways));
    }
    assertThat(habits.advice(true).brief()).isEqualTo("Nice and steady");
  }

  private static StrumBar bar(Integer downLate, Integer upLate, String ways) {
    StrumBar bar = new StrumBar(new TimedBar(0, 0, 60, FOLK.meter()), FOLK);
    for (StrumSlot slot : bar.slots) {
      Integer late = slot.stroke == 'D' ? downLate : upLate;
      char way = ways.charAt(slot.stroke == 'D' ? 0 : 1);
      if (late != null && !slot.isRest()) {
        slot.take(
            new Motion(
                slot.time + late / 1000.0, way == 'D' ? Direction.DOWN : Direction.UP, 1, 0));
      }
      slot.expire();
    }
    return bar;
  }
}
