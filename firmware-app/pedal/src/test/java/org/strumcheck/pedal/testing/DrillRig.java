package org.strumcheck.pedal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.canvas.Frame;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.framework.MenuView;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.Shortcut;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.screen.Screens;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.TaughtStore;

/** A real session and store, stepped by hand on a clock that the test turns. */
public final class DrillRig implements AutoCloseable {
  public final Problems problems = new Problems();
  public final SettingsStore store;
  public final TaughtStore taught;
  public final HistoryStore history;
  public final LibraryStore library;
  public final Session session;
  public InputStatus input = InputStatus.idle(InputStatus.State.ENDED, "", 0);
  private final Database database;
  private double now;

  public DrillRig(Path folder) {
    database = new Database(folder);
    store = new SettingsStore(database, Drills.settings(), problems);
    taught = new TaughtStore(database, problems);
    history = new HistoryStore(database, problems);
    library = new LibraryStore(database);
    session =
        new Session(
            Drills.CATALOGUE, store, taught, library, history, () -> input, () -> now, problems);
  }

  public View after(double seconds) {
    now += seconds;
    session.step();
    return session.view();
  }

  public View hear(Event event) {
    session.heard(event);
    return after(0);
  }

  public View stomp(Stomp.Foot foot, Stomp.Gesture gesture) {
    session.stomped(new Stomp(foot, gesture, now));
    return after(0);
  }

  /** What the OLED shows now. */
  public Frame frame() {
    return Screens.draw(session.view());
  }

  /** Opens the menu and walks to each entry in turn, by foot. */
  public View choose(String... labels) {
    stomp(Stomp.Foot.LEFT, Stomp.Gesture.HOLD);
    for (String label : labels) {
      MenuView menu = (MenuView) session.view().content();
      List<String> offered = menu.lines().stream().map(MenuView.Line::label).toList();
      assertThat(offered).contains(label);
      Shortcut shortcut = menu.lines().get(offered.indexOf(label)).shortcut();
      if (shortcut != null) {
        stomp(
            shortcut == Shortcut.TAP_LEFT ? Stomp.Foot.LEFT : Stomp.Foot.RIGHT,
            shortcut == Shortcut.HOLD_RIGHT ? Stomp.Gesture.HOLD : Stomp.Gesture.TAP);
        continue;
      }
      for (int i = Math.floorMod(offered.indexOf(label) - menu.selected(), offered.size());
          i > 0;
          i--) {
        stomp(Stomp.Foot.LEFT, Stomp.Gesture.TAP);
      }
      stomp(Stomp.Foot.RIGHT, Stomp.Gesture.TAP);
    }
    return after(0);
  }

  @Override
  public void close() {
    history.close();
    taught.close();
    store.close();
    database.close();
  }
}
