package org.strumcheck.pedal.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.drill.lesson.LessonView;
import org.strumcheck.pedal.drill.song.CurrentSong;
import org.strumcheck.pedal.drill.today.Today;
import org.strumcheck.pedal.drill.today.TodayView;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.RealPlayer;

/**
 * A new player's first day, by foot alone, on real strums of a guitar that was never trained on.
 */
@EnabledIfEnvironmentVariable(named = "STRUMCHECK_CORPUS", matches = ".+")
class FirstDayTest extends OnTheRig {
  @Test
  void fromFirstStartThroughLessonOneAndAWholeToday() throws IOException {
    RealPlayer player = new RealPlayer(rig);
    rig.session.greet(Today.GREETING);
    rig.choose("Start here", "Lessons");
    rig.stomp(RIGHT, TAP);
    LessonView passed =
        (LessonView) player.playUntil(view -> view.drill().equals("lesson"), 60).content();
    assertThat(passed.met()).isTrue();
    assertThat(passed.next()).isEqualTo("A, D and E");

    rig.history.save();
    rig.choose("Today");
    double start = player.seconds();
    Set<String> shown = new LinkedHashSet<>();
    View end =
        player.playUntil(
            view -> {
              shown.add(view.drill());
              return view.content() instanceof TodayView today
                  && today.phase() == TodayView.Phase.DONE;
            },
            720);

    TodayView today = (TodayView) end.content();
    assertThat(shown)
        .containsExactly("today", "tuner", "chord-check", "changes", "strum", "progression");
    assertThat((player.seconds() - start) / 60).isBetween(8.5, 11.5);
    assertThat(today.results()).hasSize(4);
    assertThat(Integer.parseInt(today.results().get(1).figure()))
        .as("changes, of 37 played")
        .isBetween(30, 38);
    assertThat(today.results().get(2).improved()).as("the pattern steps up").isTrue();
    assertThat(today.days().inARow()).isOne();
    assertThat(end.settings().get(CurrentSong.TITLE)).isEqualTo("Four chords");
  }
}
