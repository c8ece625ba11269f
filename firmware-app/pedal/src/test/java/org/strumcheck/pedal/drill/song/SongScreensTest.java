package org.strumcheck.pedal.drill.song;

import static org.strumcheck.pedal.drill.framework.Stomp.Foot.RIGHT;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.screen.Screens;
import org.strumcheck.pedal.testing.Guitarist;
import org.strumcheck.pedal.testing.OnTheRig;
import org.strumcheck.pedal.testing.Room;
import org.strumcheck.pedal.testing.Snapshots;

class SongScreensTest extends OnTheRig {
  private static void check(String name, View view) throws IOException {
    Snapshots.assertMatches(name, Screens.draw(view));
  }

  @Test
  void followingIsLargeWhilePlayingAndShowsTheShapeAtARest() throws IOException {
    rig.store.change(Map.of("drill", "progression", "progression", "G Am Bbmaj7/D C"));
    Guitarist guitarist = new Guitarist(rig);
    check("progression", rig.after(0));
    check("song-playing", guitarist.strum("320003"));
    check("progression-in-hand", rig.after(3));
    guitarist.strum("x02210");
    check("song-wrong", guitarist.strum("022100"));
    guitarist.strum("x32010");
    check("song-result", rig.after(9));
  }

  @Test
  void chordsAreNamedAsThePlayerLikes() throws IOException {
    rig.store.change(
        Map.of("drill", "progression", "progression", "G Bbm7", "chordNames", "solfege"));
    check("song-do-re-mi", new Guitarist(rig).strum("320003"));
  }

  @Test
  void inTimeShowsTheTempoAndThenTheCount() throws IOException {
    rig.store.change(Map.of("drill", "progression", "progression.pace", "in-time"));
    Room room = new Room(rig);
    check("song-ready", rig.after(0));
    room.tap(RIGHT);
    check("song-count-in", room.until(1.2));
  }
}
