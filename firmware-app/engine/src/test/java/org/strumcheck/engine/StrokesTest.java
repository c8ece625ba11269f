package org.strumcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.Instrument;

/** Finding strokes and the way that they went, from modelled strings through the whole listener. */
class StrokesTest {
  @ParameterizedTest
  @CsvSource({"DOWN, 0.005", "UP, 0.005", "DOWN, 0.015", "UP, 0.015"})
  void aQuickStrokeShowsItsDirectionWithin120Milliseconds(Direction direction, double gap) {
    List<Stroke> strokes = new Playing().strum("022100", direction, gap, 1).heard(null);
    assertThat(strokes).extracting(s -> s.motion().direction()).containsExactly(direction);
    assertThat(strokes.get(0).motion().decidedAt()).isLessThan(Playing.LEAD + 0.12);
  }

  @ParameterizedTest
  @CsvSource({"DOWN, 0.025", "UP, 0.04", "DOWN, 0.1", "UP, 0.15"})
  void aSweepReportsItsNotesStringsAndPace(Direction direction, double gap) {
    List<Stroke> strokes = new Playing().strum("x32010", direction, gap, 1.6).heard(null);
    assertThat(strokes).extracting(s -> s.motion().direction()).containsExactly(direction);
    Sweep sweep = strokes.get(0).sweep();
    assertThat(sweep.noteCount()).isEqualTo(5);
    assertThat(sweep.strings()).containsExactly(5, 4, 3, 2, 1);
    assertThat(sweep.notesPerSecond()).isCloseTo(1 / gap, withinPercentage(20));
  }

  @Test
  void aSweepThatStumblesIsLessEven() {
    Playing even = new Playing().strum("x32010", Direction.DOWN, 0.04, 1);
    Playing treble = new Playing().ring(0.11).strum("xxx010", Direction.DOWN, 0.025, 1);
    Playing stumbling = new Playing().strum("x32xxx", Direction.DOWN, 0.025, 1).with(treble.audio);
    assertThat(stumbling.heard(null).get(0).sweep().evenness())
        .isLessThan(even.heard(null).get(0).sweep().evenness() - 0.1);
  }

  @Test
  void sixteenthsAt140AreFoundOverRingingStringsWithLightUpStrokes() {
    Playing take = new Playing();
    List<Direction> played = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      boolean down = i % 2 == 0;
      played.add(down ? Direction.DOWN : Direction.UP);
      take.guitar.level(down ? 0.1 : 0.06);
      take.strum(down ? "320003" : "xxx003", played.get(i), 0.005, 60.0 / 140 / 4);
    }
    assertThat(take.ring(0.5).heard(null))
        .extracting(s -> s.motion().direction())
        .isEqualTo(played);
  }

  @Test
  void aHandThatBreaksThePatternIsHeardAsItMoved() {
    Playing take = new Playing();
    List<Direction> played = new ArrayList<>();
    for (char stroke : "DUDUDUDDUUDU".toCharArray()) {
      played.add(stroke == 'D' ? Direction.DOWN : Direction.UP);
      take.strum("x02210", played.get(played.size() - 1), 0.009, 0.3);
    }
    assertThat(take.ring(0.5).heard(null))
        .extracting(s -> s.motion().direction())
        .isEqualTo(played);
  }

  @Test
  void fullUpStrokesOutOfRhythmAreNotTakenForDownStrokes() {
    Playing take = new Playing();
    List<Direction> played = new ArrayList<>();
    for (char stroke : "UUDUDDUU".toCharArray()) {
      played.add(stroke == 'D' ? Direction.DOWN : Direction.UP);
      take.strum("022000", played.get(played.size() - 1), 0.008, 0.8 + 0.1 * (played.size() % 3));
    }
    assertThat(take.heard(null)).extracting(s -> s.motion().direction()).isEqualTo(played);
  }

  @Test
  void singleNotesAreNoStrokes() {
    Playing take = new Playing();
    for (String note : List.of("x3xxxx", "x5xxxx", "x7xxxx", "x5xxxx", "x0xxxx")) {
      take.strum(note, Direction.DOWN, 0, 0.4);
    }
    assertThat(take.heard("x32010")).isEmpty();
  }

  @Test
  void otherInstrumentsHaveDirectionsButNoFrets() {
    ListenerSettings harp = ListenerSettings.DEFAULTS.withInstrument(Instrument.HARP);
    Stroke stroke = new Playing().strum("x32010", Direction.UP, 0.04, 1).heard(harp, null).get(0);
    assertThat(stroke.motion().direction()).isEqualTo(Direction.UP);
    assertThat(stroke.frets()).isNull();
  }

  @ParameterizedTest
  @EnumSource(DirectionEngine.class)
  void everyEngineGivesEachStrokeADirection(DirectionEngine engine) {
    ListenerSettings settings = ListenerSettings.DEFAULTS.withDirectionEngine(engine);
    assertThat(Playing.chord("022100").down("022100").heard(settings, null))
        .hasSize(2)
        .allMatch(stroke -> stroke.motion().direction() != Direction.UNSURE);
  }
}
