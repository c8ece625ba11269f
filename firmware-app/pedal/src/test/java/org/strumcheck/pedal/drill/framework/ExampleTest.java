package org.strumcheck.pedal.drill.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.RealPlayer;
import org.strumcheck.pedal.testing.Room;
import org.strumcheck.pedal.testing.Snapshots;
import org.strumcheck.pedal.testing.Songs;

class ExampleTest extends OnTheRig {
  private static List<Stroke> strokes(Room room) {
    return room.events.stream().filter(Stroke.class::isInstance).map(Stroke.class::cast).toList();
  }

  private Room loudRoom() {
    rig.input = RealPlayer.LISTENING;
    Room room = new Room(rig);
    room.leak = 1;
    room.delay = 0.05;
    room.until(0.5);
    return room;
  }

  @Test
  void theChordComesFromTheOutputAndOnlyThePlayersOwnIsJudged() throws IOException {
    Room room = loudRoom();
    assertThat(rig.choose("Hear it").drill()).isEqualTo("example");
    Snapshots.assertMatches("example", rig.frame());
    View after = room.until(5);
    assertThat(strokes(room)).last().extracting(Stroke::chord).hasToString("C");
    assertThat(((ChordCheckView) after.content()).verdict()).isNull();
    assertThat(rig.session.audio().hasSound()).isFalse();
    room.strum(5, "x32010", Direction.DOWN);
    assertThat(((ChordCheckView) room.until(6).content()).judged()).isOne();
  }

  @Test
  void aStrumOfTheExampleIsNotJudgedThoughAStompHasJustStoppedIt() {
    Room room = loudRoom();
    rig.choose("Hear it");
    double strummed = room.now() + rig.session.audio().notice() + example().strums().get(1).time();
    room.until(strummed + 0.15);
    int before = strokes(room).size();
    room.tap(LEFT);
    View after = room.until(4);
    assertThat(strokes(room)).hasSizeGreaterThan(before);
    assertThat(((ChordCheckView) after.content()).verdict()).isNull();
  }

  @Test
  void aPatternIsPlayedWithItsDirectionsAtItsTempo() {
    rig.store.change(Map.of("drill", "strum", "strum.pattern", "D-DU", "strum.tempo", "120"));
    Room room = loudRoom();
    rig.choose("Hear it");
    room.until(5.5);
    List<Stroke> heard = strokes(room);
    assertThat(heard).hasSize(6);
    assertThat(heard.get(2).time() - heard.get(0).time()).isCloseTo(1.5, within(0.03));
    assertThat(example().strums().subList(0, 3))
        .extracting(Example.Strum::direction)
        .containsExactly(Direction.DOWN, Direction.DOWN, Direction.UP);
    assertThat(rig.session.audio().hasSound()).as("held open for the click").isTrue();
  }

  private Example example() {
    CompletableFuture<Example> asked = rig.session.example();
    rig.after(0);
    return asked.join();
  }

  @Test
  void aSongIsPlayedFromThePlayersPlaceWithItsCapo() {
    String song = Songs.of("{capo: 2}", "{tempo: 120}", "[G]One [Em]two [C]three");
    rig.store.change(Map.of("drill", "progression", "song", song));
    rig.after(0);
    rig.stomp(RIGHT, TAP);
    Example example = example();
    assertThat(example.name()).isEqualTo("Em C");
    assertThat(example.seconds()).isEqualTo(4);
    assertThat(
            ChordLibrary.nameOf(example.strums().get(0).shape(), example.fretboard()).orElseThrow())
        .hasToString("F#m");
  }

  @Test
  void onThePhoneTheOutputStaysShutAndNothingIsJudged() {
    Room room = loudRoom();
    CompletableFuture<Boolean> asked = rig.session.act("hear", Map.of("on", "phone"));
    room.until(0.7);
    assertThat(asked).isCompletedWithValue(true);
    assertThat(rig.session.audio().hasSound()).isFalse();
    room.play(example().samples(Room.RATE));
    assertThat(((ChordCheckView) room.until(6).content()).verdict()).isNull();
    assertThat(strokes(room)).isNotEmpty();
  }

  @Test
  void withNoOutputItSaysSoAndGoesBack() {
    rig.session.audio().report(Duplex.Output.MISSING);
    assertThat(rig.choose("Hear it").content()).isEqualTo(new ExampleView("C", true));
    assertThat(rig.after(4).drill()).isEqualTo("chord-check");
  }

  @Test
  void aDrillWithNothingToPlayRefuses() {
    rig.choose("Drills", "Free play");
    CompletableFuture<Boolean> asked = rig.session.act("hear", Map.of());
    assertThat(rig.after(0).drill()).isEqualTo("free-play");
    assertThat(asked).isCompletedExceptionally();
  }
}
