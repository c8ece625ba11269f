package org.strumcheck.pedal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.Drills;
import org.strumcheck.pedal.drill.framework.ExampleView;
import org.strumcheck.pedal.drill.framework.Session;
import org.strumcheck.pedal.drill.framework.View;
import org.strumcheck.pedal.panel.WiringSettings;
import org.strumcheck.pedal.store.Database;
import org.strumcheck.pedal.store.HistoryStore;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.PairedStore;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.TaughtStore;

/** The wiring from samples to views, which the live pedal and a rehearsal share. */
final class Core implements AutoCloseable {
  private final LibraryStore library;
  private final TaughtStore taught;
  private final HistoryStore history;
  private final Session session;
  private volatile Supplier<InputStatus> input = () -> InputStatus.STARTING;

  /** The first drill starts here, so the settings must be ready. The caller closes them. */
  Core(Database database, SettingsStore store, DoubleSupplier clock, Problems problems) {
    library = new LibraryStore(database);
    taught = new TaughtStore(database, problems);
    history = new HistoryStore(database, problems);
    session =
        new Session(
            Drills.CATALOGUE, store, taught, library, history, () -> input.get(), clock, problems);
  }

  static SettingsStore openSettings(Database database, Problems problems) {
    List<SettingGroup> groups = new ArrayList<>(Drills.settings());
    groups.add(InputSettings.GROUP);
    groups.add(WiringSettings.GROUP);
    return new SettingsStore(database, groups, problems);
  }

  /** Loads all that a start would load, and lets it go. */
  static void tryLoading(Database database) {
    Problems unheard = new Problems();
    new PairedStore(database, unheard).all();
    try (SettingsStore store = openSettings(database, unheard)) {
      new Core(database, store, () -> 0, unheard).close();
    }
  }

  /**
   * Where the input's samples go. Both callbacks come on the audio thread.
   *
   * @param played someone other than the demo guitarist has struck a string
   * @param strain null where results must not depend on the computer's speed
   */
  AudioSink feed(Consumer<ModeChunk> modes, Runnable played, @Nullable Strain strain) {
    return new ListenerFeed(
        session::view, event -> heard(event, modes, played), session::audio, strain);
  }

  /** Shows the drills the status of the input that was built on {@link #feed}. */
  void watch(Supplier<InputStatus> status) {
    input = status;
  }

  private void heard(Event event, Consumer<ModeChunk> modes, Runnable played) {
    session.heard(event);
    if (event instanceof ModeChunk chunk) {
      modes.accept(chunk);
    }
    View view = session.view();
    boolean byThePedal = view.input().demo() || view.content() instanceof ExampleView;
    if ((event instanceof Stroke || event instanceof Note) && !byThePedal) {
      history.played();
      played.run();
    }
  }

  Session session() {
    return session;
  }

  LibraryStore library() {
    return library;
  }

  TaughtStore taught() {
    return taught;
  }

  HistoryStore history() {
    return history;
  }

  /** Saves what is left. The session and the input must have stopped. */
  @Override
  public void close() {
    history.close();
    taught.close();
  }
}
