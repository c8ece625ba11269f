package org.strumcheck.pedal.drill.course;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.live.InputStatus;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.DrillType;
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

/**
 * The pedal as a borrowed drill sees it. What is chosen to set the drill up lies over the player's
 * settings and is never saved, so their own song, chord and pattern are there when they come back.
 */
final class Loan implements DrillContext {
  private final DrillContext pedal;
  private final Consumer<Practice> examiner;
  private final Map<String, UnaryOperator<Settings>> overlay = new HashMap<>();
  private boolean settingUp;
  private @Nullable DrillType chosen;

  // Views compare settings by identity, so the same ones are given until something changes.
  private @Nullable Settings beneath;
  private Settings laidOver = Settings.DEFAULTS;

  Loan(DrillContext pedal, Consumer<Practice> examiner) {
    this.pedal = pedal;
    this.examiner = examiner;
  }

  /** Runs a drill's {@code begin}, and returns the drill that it would have started. */
  DrillType setUp(Consumer<DrillContext> begin) {
    settingUp = true;
    begin.accept(this);
    settingUp = false;
    return Objects.requireNonNull(chosen);
  }

  @Override
  public Settings settings() {
    Settings own = pedal.settings();
    if (!own.equals(beneath)) {
      beneath = own;
      laidOver = own;
      overlay.values().forEach(change -> laidOver = change.apply(laidOver));
    }
    return laidOver;
  }

  @Override
  public <T> void remember(Setting<T> setting, T value) {
    if (settingUp || overlay.containsKey(setting.key())) {
      overlay.put(setting.key(), settings -> settings.with(setting, value));
      beneath = null;
    } else {
      pedal.remember(setting, value);
    }
  }

  @Override
  public void start(DrillType type) {
    if (settingUp) {
      chosen = type;
    } else {
      pedal.start(type);
    }
  }

  @Override
  public void record(Practice practice) {
    examiner.accept(practice);
    pedal.record(practice);
  }

  @Override
  public double now() {
    return pedal.now();
  }

  @Override
  public InputStatus input() {
    return pedal.input();
  }

  @Override
  public Duplex audio() {
    return pedal.audio();
  }

  @Override
  public AtomicReference<@Nullable Loop> loop() {
    return pedal.loop();
  }

  @Override
  public TaughtStore taught() {
    return pedal.taught();
  }

  @Override
  public LibraryStore library() {
    return pedal.library();
  }

  @Override
  public DrillType active() {
    return pedal.active();
  }

  @Override
  public void playExample() {
    pedal.playExample();
  }

  @Override
  public PersonalBest best(String first, String second) {
    return pedal.best(first, second);
  }

  @Override
  public @Nullable Integer bestRound(String song, String way) {
    return pedal.bestRound(song, way);
  }

  @Override
  public WeakSpots weakSpots() {
    return pedal.weakSpots();
  }

  @Override
  public Lately lately() {
    return pedal.lately();
  }

  @Override
  public PractisedDays days() {
    return pedal.days();
  }
}
