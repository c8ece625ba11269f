package org.strumcheck.pedal.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.LEFT;
import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.HOLD;
import static org.strumcheck.pedal.drill.framework.Stomp.Gesture.TAP;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.framework.Catalogue;
import org.strumcheck.pedal.drill.framework.MenuView;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Snapshots;

/**
 * Counts stomps by trying every way of stomping, with the hold that opens the menu as the first.
 */
class ReachTest extends OnTheRig {
  /** These follow on from a song, need a setting made on the page, or test the feet themselves. */
  private static final Set<String> NOT_BY_THE_MENU = Set.of("song-changes", "teach", "wiring");

  private enum Move {
    TAP_LEFT,
    TAP_RIGHT,
    HOLD_RIGHT
  }

  private Map<String, Integer> fewestStomps(String from, String recent, int most) {
    Map<String, Integer> fewest = new HashMap<>();
    Deque<List<Move>> ways = new ArrayDeque<>(List.of(List.of()));
    while (!ways.isEmpty()) {
      List<Move> way = ways.remove();
      View view = stomp(from, recent, way);
      fewest.putIfAbsent(view.settings().text(Drills.ACTIVE), 1 + way.size());
      if (view.drill().equals("menu") && 1 + way.size() < most) {
        for (Move move : Move.values()) {
          ways.add(Stream.concat(way.stream(), Stream.of(move)).toList());
        }
      }
    }
    return fewest;
  }

  private View stomp(String from, String recent, List<Move> way) {
    rig.session.resume();
    rig.store.remember(Drills.ACTIVE, Drills.ACTIVE.reader().apply(from));
    rig.after(0);
    rig.store.remember(Catalogue.RECENT, List.of(recent.split(" ", -1)));
    View view = rig.stomp(LEFT, HOLD);
    for (Move move : way) {
      Stomp.Foot foot = move == Move.TAP_LEFT ? LEFT : RIGHT;
      rig.stomp(foot, Stomp.Gesture.PRESS);
      view = rig.stomp(foot, move == Move.HOLD_RIGHT ? HOLD : TAP);
    }
    return view;
  }

  @Test
  void everyDrillIsWithinSixStompsEvenFromTheOneWithMostOptions() {
    assertThat(fewestStomps("strum", "strum", 6))
        .containsKeys(
            Drills.ACTIVE.choices().stream()
                .filter(id -> !NOT_BY_THE_MENU.contains(id))
                .toArray(String[]::new));
  }

  @Test
  void todayAndTheLastThreeDrillsAreWithinThreeStompsFromEveryDrill() {
    for (String from : Drills.ACTIVE.choices()) {
      assertThat(fewestStomps(from, "jam lead free-play", 3))
          .as(from)
          .containsKeys("today", "jam", "lead", "free-play");
    }
  }

  @Test
  void recentListsTheDrillsThatWereLeftLastButNotTheActiveOne() throws IOException {
    rig.choose("Start here", "Strum pattern");
    for (String drill : List.of("Jam", "Lead", "Jam", "Free play", "Lead")) {
      rig.choose("Drills", drill);
    }
    assertThat(((MenuView) rig.choose("Recent").content()).lines())
        .extracting(MenuView.Line::label)
        .containsExactly("Free play", "Jam", "Strum pattern", "Back");
    Snapshots.assertMatches("menu-recent", rig.frame());
  }
}
