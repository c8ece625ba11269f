package org.strumcheck.pedal.drill.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.pedal.canvas.Font;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.song.ProgressionView;
import org.strumcheck.pedal.drill.strum.StrumSettings;
import org.strumcheck.pedal.song.Step;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.RealPlayer;
import org.strumcheck.pedal.testing.Room;
import org.strumcheck.pedal.testing.Snapshots;

class LessonsTest extends OnTheRig {
  private static final String EM = "022000";
  private static final String AM = "x02210";

  private LessonView card() {
    return (LessonView) rig.after(0).content();
  }

  private void look(String name) throws IOException {
    Snapshots.assertMatches(name, rig.frame());
  }

  @Test
  void aLessonEndsAtItsGoalOffersTheNextAndLeavesThePlayersSong() throws IOException {
    rig.input = RealPlayer.LISTENING;
    rig.store.change(Map.of("progression", "Dm A7", "progression.pace", "in-time"));
    rig.choose("Lessons", "Em and Am");
    look("lesson");
    rig.after(3);
    look("lesson-chord");
    rig.after(6);
    look("lesson-hint");
    rig.stomp(RIGHT, TAP);
    Guitarist player = new Guitarist(rig);
    player.strum(EM);
    assertThat(player.strum(EM).guide().done()).as("a chord that is only strummed again").isOne();
    assertThat(player.strum("xx0232").guide().done()).as("a wrong chord").isOne();
    player.strum(AM);
    for (int round = 0; round < 3; round++) {
      assertThat(rig.after(0).drill()).isEqualTo("progression");
      player.strum(EM);
      if (round == 1) {
        rig.after(3.5);
        look("lesson-playing");
      }
      player.strum(AM);
    }
    assertThat(card().met()).isTrue();
    look("lesson-passed");
    rig.stomp(RIGHT, TAP);
    assertThat(card().number()).isEqualTo(2);
    assertThat(card().passed()).isFalse();
    rig.choose("Lessons", "✓ Em and Am");
    assertThat(card().passed()).isTrue();
    ProgressionView own = (ProgressionView) rig.choose("Drills", "Song").content();
    assertThat(own.chord().name()).isEqualTo("Dm");
    assertThat(own.run().time()).as("still in time").isNotNull();
  }

  @Test
  void aRestAfterTheLastChordShowsTheFirstAndNoScore() {
    rig.choose("Lessons", "Em and Am");
    rig.stomp(RIGHT, TAP);
    Guitarist player = new Guitarist(rig);
    player.strum(EM);
    player.strum(AM);
    rig.after(5);
    assertThat(((ProgressionView) rig.after(0).content()).run().ended()).isFalse();
    assertThat(player.strum(EM).guide().done()).isEqualTo(3);
  }

  @Test
  void aMinuteThatFallsShortComesRoundAgainAndOneThatDoesNotPasses() {
    rig.choose("Lessons", "Into the barre");
    rig.stomp(RIGHT, TAP);
    Guitarist player = new Guitarist(rig);
    player.strum("x32010");
    player.strum("133211");
    assertThat(rig.after(60).guide().done()).isOne();
    rig.after(9);
    for (int strum = 0; strum <= 20; strum++) {
      player.strum(strum % 2 == 0 ? "x32010" : "133211");
    }
    assertThat(rig.after(0).drill()).isEqualTo("changes");
    rig.after(45);
    assertThat(card().met()).isTrue();
    assertThat(card().next()).isNull();
    assertThat(rig.history.best("C", "133211").changes()).isEqualTo(20);
  }

  @Test
  void theStrumLessonCountsItselfInAndKeepsItsBarsOverAVisitToTheMenu() {
    rig.choose("Lessons", "A first strum");
    Room room = new Room(rig);
    room.tap(RIGHT);
    room.until(0.02);
    strumFourBars(room);
    assertThat(rig.choose("Close").guide().done()).isEqualTo(4);
    room.until(room.now() + 0.02);
    strumFourBars(room);
    assertThat(card().met()).isTrue();
    assertThat(card().advice().brief()).isEqualTo("Nice and steady");
    assertThat(rig.store.current().isChosen(StrumSettings.CHORDS)).isFalse();
  }

  private void strumFourBars(Room room) {
    double start = room.now() + rig.session.audio().notice() + 4;
    for (int slot = 0; slot < 32; slot++) {
      char stroke = "D-DU-UDU".charAt(slot % 8);
      if (stroke != '-') {
        room.strum(
            start + slot / 2.0,
            slot < 16 ? EM : "320003",
            stroke == 'D' ? Direction.DOWN : Direction.UP);
      }
    }
    room.until(start + 17);
  }

  @Test
  void everyLessonDrawsItsChordsCanBeHeardAndLeadsToTheNext() {
    rig.choose("Lessons", "Em and Am");
    for (Lesson lesson : Lesson.ALL) {
      assertThat(card().lesson()).isEqualTo(lesson);
      assertThat(card().chords()).allMatch(chord -> chord.diagram() != null);
      assertThat(Font.TALL.wrapped(lesson.title(), Frame.WIDTH)).hasSizeLessThan(3);
      assertThat(Font.TALL.wrapped(lesson.goal(), Frame.WIDTH)).hasSizeLessThan(3);
      for (Step step : lesson.steps()) {
        assertThat(ChordLibrary.nameOf(step.written(), Fretboard.STANDARD).orElseThrow())
            .hasToString(step.label());
      }
      assertThat(rig.choose("Hear it").drill()).isEqualTo("example");
      rig.stomp(RIGHT, TAP);
      assertThat(rig.stomp(RIGHT, TAP).drill()).isEqualTo(lesson.drill());
      assertThat(rig.stomp(LEFT, TAP).drill()).isEqualTo("example");
      rig.stomp(RIGHT, TAP);
      if (!lesson.id().equals("barre-changes")) {
        rig.choose("Next lesson");
      }
    }
  }
}
