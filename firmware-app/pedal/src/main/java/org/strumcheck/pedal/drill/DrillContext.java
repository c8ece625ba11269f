package org.strumcheck.pedal.drill;

import org.strumcheck.pedal.audio.InputStatus;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;
import org.strumcheck.pedal.store.TaughtStore;

/** What a drill may ask of the rest of the pedal. Nothing here waits. */
public interface DrillContext {

  /** Seconds on a steady clock with no particular start. Events count from their stream's. */
  double now();

  Settings settings();

  InputStatus input();

  /** A drill may add and forget takes, but must leave saving to the store. */
  TaughtStore taught();

  /** Changes a setting now, and saves it shortly. */
  <T> void remember(Setting<T> setting, T value);
}
