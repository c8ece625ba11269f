package org.strumcheck.pedal.drill.framework;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.jam.Loop;
import org.strumcheck.pedal.store.Lately;
import org.strumcheck.pedal.store.LibraryStore;
import org.strumcheck.pedal.store.PersonalBest;
import org.strumcheck.pedal.store.Practice;
import org.strumcheck.pedal.store.PractisedDays;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.store.TaughtStore;
import org.strumcheck.pedal.store.WeakSpots;

/** What a drill may ask of the rest of the pedal. Nothing here waits. */
public interface DrillContext {

  /** Seconds on a steady clock with no particular start. Events count from their stream's. */
  double now();

  Settings settings();

  InputStatus input();

  /** The stream's time, the output and the raw input. It is released when the drill is left. */
  Duplex audio();

  /** The jam's loop, or null. It outlasts the drill, and the page reads it. */
  AtomicReference<@Nullable Loop> loop();

  /** A drill may add and forget takes, but must leave saving to the store. */
  TaughtStore taught();

  /** A drill only reads it. */
  LibraryStore library();

  /** Changes a setting now, and saves it shortly. */
  <T> void remember(Setting<T> setting, T value);

  /** The drill that is chosen. */
  DrillType active();

  /**
   * Changes drill once the current call has returned. Naming the active drill does not restart it.
   */
  void start(DrillType type);

  /** Plays the drill's {@link Drill#example} on the output, once the current call has returned. */
  void playExample();

  /** Adds to the player's history, unless the demo guitarist is playing. */
  void record(Practice practice);

  /** The most changes ever made in a minute between two chords, in either order. */
  PersonalBest best(String first, String second);

  /** The highest percentage of a song played one way; null if it never was. */
  @Nullable Integer bestRound(String song, String way);

  WeakSpots weakSpots();

  Lately lately();

  PractisedDays days();
}
