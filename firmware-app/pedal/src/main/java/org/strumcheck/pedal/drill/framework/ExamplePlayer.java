package org.strumcheck.pedal.drill.framework;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.Sound;

/** Covers the drill while an example sounds, so that the pedal does not judge its own playing. */
final class ExamplePlayer implements Drill {
  /** For the room to fall quiet. */
  private static final double ECHO_SECONDS = 0.3;

  /** A phone starts once the pedal has answered, and a wireless speaker later still. */
  private static final double PHONE_DELAY_SECONDS = 0.7;

  /** Time enough for an output to open, or to read that there is none. */
  private static final double PATIENCE_SECONDS = 3;

  private static final Sound SILENCE = Sound.together(List.of());

  private final DrillContext context;
  private final Example example;
  private final ListenerSettings listening;
  private final boolean onPhone;
  private final boolean outputWasHeld;
  private final Runnable close;
  private boolean sounding;
  private double closesAt;

  /** The drill must have been paused. */
  ExamplePlayer(
      DrillContext context, Drill covered, Example example, boolean onPhone, Runnable close) {
    this.context = context;
    this.example = example;
    this.onPhone = onPhone;
    this.close = close;
    listening = covered.listening(GuitarAndJudging.of(context.settings()));
    outputWasHeld = context.audio().hasSound();
    sounding = onPhone;
    closesAt =
        context.now() + (onPhone ? PHONE_DELAY_SECONDS + example.length() : PATIENCE_SECONDS);
    if (!onPhone) {
      context.audio().play(SILENCE);
    }
  }

  @Override
  public void tick() {
    Duplex audio = context.audio();
    if (!sounding && audio.output() == Duplex.Output.PLAYING) {
      sounding = true;
      audio.play(example.from(audio.time().now() + audio.notice()));
      closesAt = context.now() + audio.notice() + example.length();
    } else if (context.now() > closesAt) {
      close.run();
    }
  }

  /** If it stopped now, for how much longer the input could still hold some of it. */
  double lingering() {
    double left = Math.max(0, closesAt - context.now());
    double inFlight = onPhone ? PHONE_DELAY_SECONDS : context.audio().notice();
    return sounding ? Math.min(left, inFlight) + ECHO_SECONDS : 0;
  }

  @Override
  public void stomped(Stomp stomp) {
    close.run();
  }

  @Override
  public void stop() {
    context.audio().play(outputWasHeld ? SILENCE : null);
  }

  @Override
  public ListenerSettings listening(ListenerSettings chosen) {
    return chosen.withFretboard(listening.fretboard());
  }

  @Override
  public @Nullable Target target() {
    return null;
  }

  @Override
  public ExampleView view() {
    return new ExampleView(
        example.name(), !sounding && context.audio().output() == Duplex.Output.MISSING);
  }

  @Override
  public Set<Led> leds() {
    return Set.of();
  }

  @Override
  public Feet feet() {
    return Feet.taps("Stop", "Stop");
  }
}
