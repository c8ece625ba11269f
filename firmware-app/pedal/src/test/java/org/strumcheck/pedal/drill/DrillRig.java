package org.strumcheck.pedal.drill;

import java.nio.file.Path;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.audio.InputStatus;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.TaughtStore;

/** A real session and store, stepped by hand on a clock that the test turns. */
final class DrillRig implements AutoCloseable {
  final Problems problems = new Problems();
  final SettingsStore store;
  final TaughtStore taught;
  final HistoryStore history;
  final Session session;
  InputStatus input = InputStatus.idle(InputStatus.State.ENDED, "", 0);
  private final Database database;
  private double now;

  DrillRig(Path folder) {
    database = new Database(folder);
    store = new SettingsStore(database, Drills.settings(), problems);
    taught = new TaughtStore(database, problems);
    history = new HistoryStore(database, problems);
    session = new Session(store, taught, history, () -> input, () -> now, problems);
  }

  View after(double seconds) {
    now += seconds;
    session.step();
    return session.view();
  }

  View hear(Event event) {
    session.heard(event);
    return after(0);
  }

  View stomp(Stomp.Foot foot, Stomp.Gesture gesture) {
    session.stomped(new Stomp(foot, gesture, now));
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
