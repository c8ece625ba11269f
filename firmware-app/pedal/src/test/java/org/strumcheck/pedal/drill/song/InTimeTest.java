package org.strumcheck.pedal.drill.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.engine.event.Direction.DOWN;
import static org.strumcheck.engine.event.Direction.UP;
import static org.strumcheck.engine.event.Verdict.CORRECT;
import static org.strumcheck.engine.event.Verdict.WRONG;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.song.BarMark.Timing;
import org.strumcheck.pedal.song.Song;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Room;
import org.strumcheck.pedal.testing.Songs;

class InTimeTest extends OnTheRig {
  private static final String G = "320003";
  private static final String C = "x32010";
  private static final String D = "xx0232";
  private static final String E = "022100";

  private Room room;

  private void putUp(String... lines) {
    rig.store.change(Map.of("drill", "progression", "song", Songs.of(lines)));
    rig.choose("Play in time");
    room = new Room(rig);
  }

  /** Returns when the first bar begins, after a count-in of this length. */
  private double tapAndCountIn(Stomp.Foot foot, double seconds) {
    double start = room.now() + rig.session.audio().notice() + seconds;
    room.tap(foot);
    return start;
  }

  private ProgressionView at(double time) {
    return (ProgressionView) room.until(time).content();
  }

  private void strumTwice(double bar, double gap, String shape, Direction direction) {
    room.strum(bar, shape, direction);
    room.strum(bar + gap, shape, direction);
  }

  @Test
  void marksEachBarForChordTimingAndDirectionWhileTheDrumsLeakIn() {
    putUp(
        "{tempo: 100}",
        "{time: 2/4}",
        "{x_strum: D-D-}",
        "[|][G][|][C][|][G][|][D][|][G][C][|][D]");
    rig.store.change(Map.of("output.groove", "drums"));
    room.leak = 0.5;
    double bar = tapAndCountIn(RIGHT, 1.2);
    assertThat(at(bar - 0.3).run().time().countingIn()).isTrue();

    strumTwice(bar, 0.6, G, DOWN);
    strumTwice(bar + 1.2 + 0.09, 0.6, C, DOWN);
    strumTwice(bar + 2.4, 0.6, G, UP);
    strumTwice(bar + 3.6, 0.6, E, DOWN);
    room.strum(bar + 4.8, G, DOWN);
    room.strum(bar + 5.4, C, DOWN);
    ProgressionView.Run run = at(bar + 8.5).run();

    assertThat(run.time().marks())
        .containsExactly(
            new BarMark(CORRECT, Timing.GOOD, true),
            new BarMark(CORRECT, Timing.LATE, true),
            new BarMark(CORRECT, Timing.GOOD, false),
            new BarMark(WRONG, Timing.GOOD, true),
            new BarMark(CORRECT, Timing.GOOD, true),
            new BarMark(WRONG, Timing.MISSED, null));
    assertThat(run.ended()).isTrue();
    assertThat(run.result().percent()).isEqualTo(33);
    assertThat(run.result().costliest().get(0)).isEqualTo(new SongResult.Change("G", "D", 1, 1));
  }

  @Test
  void theLeftFootSlowsDownAndLoopsAndACleanRoundSpeedsUp() {
    putUp("{tempo: 150}", "{time: 2/4}", "[G]one [C]two", "", "[D]three");
    rig.store.change(Map.of("progression.speedUp", "on"));
    room.tap(LEFT);
    room.tap(LEFT);
    assertThat(at(0.1).run().time().tempo()).isEqualTo(120);
    assertThat(at(0.1).run().time().notes()).singleElement().asString().contains("one bar");

    room.until(tapAndCountIn(RIGHT, 1) + 0.2);
    double bar = tapAndCountIn(LEFT, 1);
    strumTwice(bar, 0.5, G, DOWN);
    strumTwice(bar + 1, 0.5, C, DOWN);
    ProgressionView looping = at(bar + 3);

    assertThat(looping.parts().get(looping.loop())).isEqualTo("Part 1");
    assertThat(looping.run().underWay()).isTrue();
    assertThat(looping.run().result().way()).isEqualTo("in time, slowed");
    assertThat(looping.run().time().speed()).isEqualTo(85);
    assertThat(at(bar + 6).run().time().speed()).as("after a silent round").isEqualTo(85);
  }

  @Test
  void theLastStrokeBeforeAChangeMayBeTheNextChord() {
    putUp("{tempo: 100}", "{time: 2/4}", "[G][D]");
    double bar = tapAndCountIn(RIGHT, 1.2);
    room.strum(bar, G, DOWN);
    room.strum(bar + 0.9, D, UP);
    assertThat(room.until(bar + 1.2).leds()).doesNotContain(Led.RED);
    room.strum(bar + 1.2, D, DOWN);

    assertThat(at(bar + 3.5).run().result().percent()).isEqualTo(100);
  }

  @Test
  void aBeatThatNobodyPlaysToHasNoResult() {
    putUp("{title: Kettle}", "{tempo: 240}", "{time: 2/4}", "[G][D]");

    ProgressionView.Run run = at(tapAndCountIn(RIGHT, 0.5) + 2.2).run();

    assertThat(run.underWay()).isFalse();
    assertThat(run.result()).isNull();
    assertThat(rig.history.bestRound("Kettle", "in time")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "{time: 5/4}, {x_strum: D-DU-UDU}, 4/4, not 5/4",
    "{time: 12/8}, {x_strum: loud}, 12/8, is not a stroke",
    "{time: 3/4}, {x_strum: 4/4 DDDD}, 3/4, it is in 4/4"
  })
  void whatCannotBePlayedIsLeftOutWithANote(String time, String strum, String meter, String note) {
    Rhythm rhythm = Rhythm.of(Song.parse(Songs.of("{tempo: 90}", time, strum, "[|][G]")));

    assertThat(rhythm.meter()).hasToString(meter);
    assertThat(rhythm.notes()).singleElement().asString().contains(note);
  }
}
