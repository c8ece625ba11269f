package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.drill.beat.Metronome;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.drill.framework.OutputSettings;

/** How the song is played, by foot. */
record SongMenu(DrillContext context, Stand stand) {

  List<MenuItem> items() {
    if (context.settings().get(SongSettings.PACE) == SongSettings.Pace.FOLLOW_ME) {
      MenuItem inTime = pace("Play in time", SongSettings.Pace.IN_TIME);
      // Following goes round anyway, so only a section is worth looping.
      return stand.parts.size() > 1 ? List.of(inTime, loop()) : List.of(inTime);
    }
    int speed = context.settings().get(SongSettings.SPEED);
    boolean speeding = context.settings().get(SongSettings.SPEED_UP);
    return List.of(
        pace("Follow me", SongSettings.Pace.FOLLOW_ME),
        loop(),
        speed("Slower", speed, -SongSettings.SPEED_STEP),
        speed("Faster", speed, SongSettings.SPEED_STEP),
        MenuItem.repeating(
            "Speed up: " + (speeding ? "on" : "off"),
            () -> context.remember(SongSettings.SPEED_UP, !speeding)),
        Metronome.grooveSwitch(context),
        MenuItem.list("Click level", () -> OutputSettings.levelMenu(context)));
  }

  private MenuItem pace(String label, SongSettings.Pace pace) {
    return MenuItem.of(label, () -> context.remember(SongSettings.PACE, pace));
  }

  private MenuItem speed(String label, int speed, int by) {
    return MenuItem.repeating(
        label + ": " + stand.rhythm.tempoAt(speed) + " bpm",
        () -> SongSettings.setSpeed(context, speed + by));
  }

  private MenuItem loop() {
    List<MenuItem> loops = new ArrayList<>();
    if (stand.loop() != null) {
      loops.add(MenuItem.of("No loop", () -> stand.loop(null)));
    }
    stand.parts.forEach(part -> loops.add(MenuItem.of(part.name(), () -> stand.loop(part))));
    return MenuItem.list("Loop", () -> loops);
  }
}
