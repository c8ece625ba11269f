package org.strumcheck.pedal.drill.song;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.strumcheck.engine.event.Verdict.CORRECT;
import static org.strumcheck.engine.event.Verdict.WRONG;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.pedal.drill.changes.WeakSpotsView;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.store.Progress;
import org.strumcheck.pedal.store.Stretch;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Songs;

class FollowingTest extends OnTheRig {
  private static final String G = "320003";
  private static final String C = "x32010";
  private static final String D = "xx0232";
  private static final String E_MINOR = "022000";
  private static final String E_FLAT = "x68886";

  private Guitarist guitarist;

  @BeforeEach
  void putASongUp() {
    String song =
        Songs.of(
            "{title: Kettle}",
            "{capo: 2}",
            "{start_of_verse: Verse}",
            "[G]Kettle [Em]on",
            "{start_of_chorus: Chorus}",
            "[C]Street [D]grey");
    rig.store.change(Map.of("drill", "progression", "song", song));
    guitarist = new Guitarist(rig).on(new Fretboard(Tuning.STANDARD, new Capo(2)));
  }

  private ProgressionView play(String... shapes) {
    List.of(shapes).forEach(guitarist::strum);
    return after(0);
  }

  private ProgressionView after(double seconds) {
    return (ProgressionView) rig.after(seconds).content();
  }

  @Test
  void theResultComesWhenTheLastChordHasRungAndPlayingOnFollowsAgain() {
    assertThat(play(G, E_MINOR, E_FLAT, D).run().ended()).isFalse();
    ProgressionView.Run first = after(4).run();

    assertThat(first.ended()).isTrue();
    assertThat(first.marks()).containsExactly(CORRECT, CORRECT, WRONG, CORRECT);
    assertThat(first.result().percent()).isEqualTo(75);
    assertThat(first.result().costliest()).containsExactly(new SongResult.Change("Em", "C", 1, 1));

    ProgressionView again = play(G);
    assertThat(again.run().ended()).isFalse();
    assertThat(again.run().marks()).containsExactly(CORRECT);
    assertThat(List.of(again.step(), again.rounds())).containsExactly(2, 1);

    play(E_MINOR, C, D);
    SongResult second = after(9).run().result();
    assertThat(List.of(second.percent(), second.best())).containsExactly(100, 75);
    assertThat(second.newBest()).isTrue();
    assertThat(rig.history.progress(Stretch.Range.DAYS).songs())
        .containsExactly(new Progress.Series("Kettle, follow me", 2, 100, List.of(100.0)));

    rig.stomp(LEFT, TAP);
    assertThat(after(0).run().marks()).isEmpty();
  }

  @Test
  void oneStompPractisesTheCostlyChangeUnderTheSongsCapoAndAnotherReturns() {
    play(G, E_MINOR, E_FLAT, D);
    assertThat(rig.after(4).feet().right().tap()).isEqualTo("Fix it");

    View practice = rig.stomp(RIGHT, TAP);
    assertThat(((WeakSpotsView) practice.content()).chord().name()).isEqualTo("Em");
    for (int change = 0; change < 4; change++) {
      guitarist.strum(E_MINOR);
      assertThat(guitarist.strum(C).leds()).contains(Led.GREEN);
    }

    assertThat(rig.stomp(RIGHT, TAP).drill()).isEqualTo("progression");
  }

  @Test
  void aLoopedSectionGoesRoundAndSetsNoBestForTheSong() {
    rig.choose("Loop", "Chorus");

    ProgressionView view = play(C, D, C, D);

    assertThat(List.of(view.step(), view.steps(), view.rounds())).containsExactly(3, 4, 2);
    assertThat(after(4).run().result().section()).isEqualTo("Chorus");
    assertThat(rig.history.bestRound("Kettle", "follow me")).isNull();
  }

  @Test
  void aRoundThatEndsAsAnotherSongIsChosenIsFiledUnderItsOwnTitle() {
    play(G, E_MINOR, C, D);
    rig.store.change(Map.of("song", Songs.of("{title: Other}", "[A]One [E]two")));
    after(0);

    assertThat(rig.history.bestRound("Kettle", "follow me")).isEqualTo(100);
    assertThat(rig.history.bestRound("Other", "follow me")).isNull();
  }

  @Test
  void aStarterSongIsChosenByFoot() {
    assertThat(rig.choose("Starter songs", "Skip to My Lou").target()).hasToString("D");
  }

  @Test
  void aSongSkippedThroughSetsNoBest() {
    IntStream.range(0, 3).forEach(skip -> rig.stomp(RIGHT, TAP));
    play(D);

    assertThat(after(4).run().result().complete()).isFalse();
    assertThat(rig.history.bestRound("Kettle", "follow me")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "-1", "Chorus", "99999999999"})
  void aPartThatIsNotThereIsRefused(String part) {
    CompletableFuture<Boolean> done = rig.session.act("loop", Map.of("part", part));
    rig.after(0);
    assertThatThrownBy(done::join).hasMessageContaining("from 0 to 2");
  }
}
