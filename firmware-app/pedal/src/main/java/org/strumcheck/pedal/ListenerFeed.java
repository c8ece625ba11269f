package org.strumcheck.pedal;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.live.AudioSink;
import org.strumcheck.pedal.audio.timing.BarCounter;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.drill.framework.View;

/** Joins the audio thread to the drill: samples in, events out, and the drill's target back. */
final class ListenerFeed implements AudioSink {
  private final Supplier<View> view;
  private final Consumer<Event> events;
  private final Supplier<Duplex> audio;
  private final @Nullable Strain strain;
  private int sampleRate;
  private @Nullable Listener listener;
  private @Nullable BarCounter bars;
  private ListenerSettings settings = ListenerSettings.DEFAULTS;
  private @Nullable Target target;

  ListenerFeed(
      Supplier<View> view,
      Consumer<Event> events,
      Supplier<Duplex> audio,
      @Nullable Strain strain) {
    this.strain = strain;
    this.audio = audio;
    this.view = view;
    this.events = events;
  }

  @Override
  public void begin(int sampleRate) {
    settings = view.get().listening();
    target = null;
    this.sampleRate = sampleRate;
    listener = new Listener(sampleRate, settings, events);
    listener.sendPitchReadings(true);
    bars = new BarCounter(listener, events);
    audio.get().restart(sampleRate);
  }

  @Override
  public void hear(float[] block, int offset, int count) {
    Listener current = Objects.requireNonNull(listener);
    View wanted = view.get();
    if (!wanted.listening().equals(settings)) {
      settings = wanted.listening();
      current.configure(settings);
    }
    if (!Objects.equals(wanted.target(), target)) {
      target = wanted.target();
      current.setTarget(target);
    }
    current.focusOn(wanted.content().focus());
    boolean strained = strain != null && strain.isHighAfter((double) count / sampleRate);
    current.hearOnlyStrokes(strained && wanted.content().needsOnlyStrokes());
    audio.get().pass(block, offset, count);
    current.hear(block, offset, count);
    Objects.requireNonNull(bars).follow(audio.get().bars());
  }

  @Override
  public void samplesLost(long count) {
    audio.get().advance(count);
    Objects.requireNonNull(listener).samplesLost(count);
  }

  @Override
  public void end() {
    audio.get().restart(0);
    Objects.requireNonNull(listener).finish();
  }
}
