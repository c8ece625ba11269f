package org.strumcheck.pedal.drill.today;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.drill.chord.ChordCheck;
import org.strumcheck.pedal.drill.chord.ChordCheckView;
import org.strumcheck.pedal.drill.song.ProgressionCheck;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.RealPlayer;
import org.strumcheck.pedal.testing.Snapshots;

class TodayTest extends OnTheRig {
  private TodayView card() {
    return (TodayView) rig.after(0).content();
  }

  private List<String> plan() {
    rig.choose("Drills", "Chord check");
    rig.choose("Today");
    return card().items().stream().map(TodayView.Item::what).toList();
  }

  private void history(String before, String chord, int clean, int flawed) {
    for (int i = 0; i < clean + flawed; i++) {
      Verdict verdict = i < clean ? Verdict.CORRECT : Verdict.FLAWED;
      rig.history.record(new Practice.Judged(chord, before, verdict, List.of()));
    }
    rig.history.save();
  }

  private void look(String name) throws IOException {
    Snapshots.assertMatches(name, rig.frame());
  }

  @Test
  void aNewPlayerGetsTheEasiestOfEverything() {
    assertThat(plan()).containsExactly("Open strings", "Em", "Em Am", "Four downs", "First steps");
  }

  @Test
  void weakSpotsAndThePlayersOwnSongComeFirstUntilItIsMastered() {
    history(null, "Bm", 2, 8);
    history("A", "D", 2, 8);
    rig.library.put(LibraryStore.Kind.PROGRESSION, "Mine", "G C", null);
    assertThat(plan()).containsExactly("Open strings", "Bm", "A D", "Four downs", "Mine");
    rig.history.record(new Practice.Round("Mine", ProgressionCheck.FOLLOWED, 95));
    rig.store.change(Map.of("capo", "2"));
    assertThat(plan()).as("the change as it is held").contains("G C", "First steps");
  }

  @Test
  void aSongOfOneChordStillGivesAChange() {
    rig.library.put(LibraryStore.Kind.PROGRESSION, "Drone", "E", null);
    assertThat(plan()).contains("E", "A D", "Drone");
  }

  @Test
  void itMovesOnByItselfAndEndsWithWhatImproved() throws IOException {
    rig.input = RealPlayer.LISTENING;
    history(null, "Am", 4, 6);
    rig.session.greet(Today.GREETING);
    rig.after(0);
    look("today-ready");
    rig.stomp(RIGHT, TAP);
    assertThat(rig.after(5).drill()).isEqualTo("tuner");
    assertThat(rig.after(600).drill())
        .as("it waits for a player who has not begun")
        .isEqualTo("tuner");
    rig.stomp(RIGHT, TAP);
    look("today-coming");
    rig.after(5);
    Guitarist player = new Guitarist(rig);
    for (int strum = 0; strum < 5; strum++) {
      player.strum("x02210");
    }
    rig.stomp(RIGHT, HOLD);
    rig.after(100);
    rig.stomp(RIGHT, HOLD);
    assertThat(rig.after(1).drill())
        .as("time in the tuner is not counted")
        .isEqualTo("chord-check");
    rig.after(21);
    look("today-result");
    rig.after(5);
    assertThat(rig.after(5).drill()).isEqualTo("changes");
    rig.choose("Finish now");
    look("today-done");
    assertThat(card().results())
        .containsExactly(
            new TodayView.Result(
                TodayView.Kind.CHORD, "Am clean", "100%", "Am: 100% clean, up from 40%", true));
    rig.after(8.5);
    look("today-days");
    assertThat(rig.store.current().get(ChordCheck.TARGET)).hasToString("C");
    rig.after(8 * 3600);
    assertThat(card().phase()).isEqualTo(TodayView.Phase.READY);
  }

  @Test
  void skippingEverythingClaimsNothing() {
    rig.choose("Today");
    for (int tap = 0; tap < 10; tap++) {
      rig.stomp(RIGHT, TAP);
    }
    assertThat(card().phase()).isEqualTo(TodayView.Phase.DONE);
    assertThat(card().results()).isEmpty();
    assertThat(card().days().inARow()).isZero();
  }

  @Test
  void aStrumTurnsTheGreetingDownAndIsJudged() {
    rig.session.greet(Today.GREETING);
    Guitarist player = new Guitarist(rig);
    assertThat(rig.after(0).drill()).isEqualTo("today");
    assertThat(((ChordCheckView) player.strum("x32010").content()).clean()).isOne();
  }
}
