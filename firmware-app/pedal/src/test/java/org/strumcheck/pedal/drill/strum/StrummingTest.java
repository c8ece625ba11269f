package org.strumcheck.pedal.drill.strum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.engine.event.Direction.DOWN;
import static org.strumcheck.engine.event.Direction.UP;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.strum.StrumView.Mark;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Room;

class StrummingTest extends OnTheRig {
  private static final String G = "320003";
  private static final String E = "022100";

  private Room room;

  @BeforeEach
  void chooseTheDrill() {
    rig.choose("Drills", "Strum pattern");
    room = new Room(rig);
  }

  /** Starts by foot, and returns the time of the first bar as a player would hear it. */
  private double start(String pattern, int tempo, String chords) {
    rig.store.change(
        Map.of("strum.pattern", pattern, "strum.tempo", "" + tempo, "strum.chords", chords));
    room.tap(RIGHT);
    room.until(room.now() + 0.5);
    return room.clicks().get(0)
        + room.delay
        + StrumPattern.parse(pattern).meter().beats() * 60.0 / tempo;
  }

  private StrumView at(double time) {
    return (StrumView) room.until(time).content();
  }

  @Test
  void aRunEndsOnOnePieceOfAdvice() {
    double bar = start("DUDUDUDU", 80, "");
    for (int slot = 0; slot < 16; slot++) {
      boolean up = slot % 2 == 1;
      room.strum(bar + slot * 0.375 - (up ? 0.06 : 0), G, up ? UP : DOWN);
    }
    assertThat(at(bar + 7).score().advice()).isNull();
    assertThat(room.tap(RIGHT).content().summary())
        .last()
        .asString()
        .startsWith("You rush the up strokes.");
  }

  @Test
  void marksEachStrokeForDirectionChordAndTime() {
    double bar = start("D-DU-UDU", 60, "G");
    room.strum(bar, G, DOWN);
    room.strum(bar + 0.5, G, UP);
    room.strum(bar + 1 - 0.09, G, DOWN);
    room.strum(bar + 1.5 + 0.07, G, UP);
    room.strum(bar + 2.5, G, DOWN);
    room.strum(bar + 3, E, DOWN);
    at(bar + 3.95);
    List<StrumView.Cell> cells = at(bar + 4.1).cells();
    assertThat(cells.subList(1, 8))
        .extracting(StrumView.Cell::mark)
        .containsExactly(
            Mark.EXTRA, Mark.EARLY, Mark.LATE, null, Mark.WRONG_WAY, Mark.WRONG_CHORD, Mark.MISSED);
    assertThat(cells.get(2).millis()).isBetween(-102L, -78L);
    assertThat(cells.get(3).millis()).isBetween(58L, 82L);
    assertThat(((StrumView) room.tap(RIGHT).content()).score())
        .extracting("bars", "cleanBars", "missed", "extra")
        .containsExactly(1, 0, 1, 1);
  }

  @Test
  void stoppingAtTheBarLineDoesNotExcuseItsLastStroke() {
    double bar = start("D------U", 120, "");
    room.strum(bar, G, DOWN);
    at(bar + 2.05);
    assertThat(((StrumView) room.tap(RIGHT).content()).score())
        .extracting("bars", "cleanBars")
        .containsExactly(1, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void followsAProgressionAndSpeedsUpHoweverLoudlyTheClickLeaks(double leak) {
    room.leak = leak;
    rig.store.change(Map.of("strum.speedUp", "2"));
    double bar = start("3/4 D-DU--", 90, "G E");
    for (int i = 0; i < 2; i++) {
      room.strum(bar + 2 * i, i == 0 ? G : E, DOWN);
      room.strum(bar + 2 * i + 0.665, i == 0 ? G : E, DOWN);
      room.strum(bar + 2 * i + 1, i == 0 ? G : E, UP);
    }
    assertThat(at(bar + 3.9).cells())
        .extracting(StrumView.Cell::verdict)
        .containsExactly(Verdict.CORRECT, null, Verdict.CORRECT, Verdict.CORRECT, null, null);
    StrumView view = at(bar + 5);
    assertThat(view.score().cleanBars()).isEqualTo(2);
    assertThat(view.score().meanMillis()).isBetween(-10L, 10L);
    assertThat(view.tempo()).isEqualTo(94);
    at(bar + 8);
    List<Double> clicks = room.clicks();
    assertThat(clicks.get(13) - clicks.get(12)).isCloseTo(60.0 / 94, within(1e-4));
  }

  @Test
  void aClickThatLeaksNearFullScaleIsNotHeardAtAll() {
    room.leak = 3.8;
    room.delay = 0.013;
    StrumView view = at(start("DUDUDUDU", 120, "G") + 3);
    assertThat(room.clicks()).hasSizeGreaterThan(8);
    assertThat(room.events)
        .allMatch(e -> e instanceof ModeChunk chunk && chunk.mode() == Mode.SILENCE);
    assertThat(view.score().missed()).isEqualTo(8);
  }

  @Test
  void swingDelaysTheUpStrokesAndLatencyIsTakenOut() {
    room.delay = 0.08;
    rig.store.change(Map.of("output.latency", "80"));
    double bar = start("DUDU---- swung", 60, "");
    room.strum(bar, G, DOWN);
    room.strum(bar + 0.665, G, UP);
    assertThat(at(bar + 1.2).cells().subList(0, 2))
        .allSatisfy(cell -> assertThat(cell.millis()).isBetween(-12L, 12L));
  }

  @Test
  void withoutAnOutputItSaysSoAndTheLightKeepsTheBeat() {
    rig.session.audio().report(Duplex.Output.MISSING);
    double bar = start("6/8 D--D--", 60, "");
    assertThat(at(bar - 0.1)).extracting("silent", "count").containsExactly(true, 6);
    at(bar + 1.5);
    assertThat(room.beatLights).hasSize(4);
    assertThat(room.beatLights.get(2)).isCloseTo(bar, within(0.025));
  }

  @Test
  void theFootTapsTheTempoAndChoosesAPattern() {
    for (double time : new double[] {0.1, 1.1, 1.7, 2.3, 2.9}) {
      room.until(time);
      room.tap(LEFT);
    }
    rig.choose("Pattern", "Waltz");
    assertThat(at(3)).extracting("tempo", "meter").containsExactly(100, "3/4");
  }

  @Test
  void thePageCanChooseABuiltInPatternThatHasTheNameOfASavedOne() {
    rig.library.put(LibraryStore.Kind.PATTERN, "Waltz", "3/4 DDD", null);
    rig.choose("Pattern");
    var chosen = rig.session.act("choose", Map.of("label", "Waltz", "line", "7"));
    assertThat(rig.after(0).settings().text(StrumSettings.PATTERN)).isEqualTo("3/4 D-DUDU");
    assertThat(chosen).isCompleted();
  }

  @Test
  void stopsWhenTheInterfaceGoes() {
    start("D-DU-UDU", 60, "");
    rig.session.audio().restart(0);
    assertThat(((StrumView) rig.after(0.02).content()).running()).isFalse();
  }
}
