package org.strumcheck.pedal.drill.beat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.timing.ClickFilter;
import org.strumcheck.pedal.audio.timing.Groove;
import org.strumcheck.pedal.audio.timing.Sound;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.framework.DrillContext;
import org.strumcheck.pedal.drill.framework.MenuItem;
import org.strumcheck.pedal.store.Setting;

/** Lays bars out just ahead of the output, after a bar of count-in, and sounds them. */
public final class Metronome {
  public static final Setting<Groove> GROOVE = Setting.ofEnum("output.groove", Groove.CLICK);

  /** The shortest bars under the longest latency are laid out four ahead. One more rings on. */
  private static final int SOUNDING_BARS = 6;

  private final DrillContext context;
  private final Meter meter;
  private final boolean swung;
  private final long stream;
  private final Deque<Sound> sounds = new ArrayDeque<>();
  private @Nullable Groove filtered;
  private TimedBar last;

  /** Starts the count-in. The stream must be running. */
  public Metronome(DrillContext context, Meter meter, boolean swung, int tempo) {
    this.context = context;
    this.meter = meter;
    this.swung = swung;
    StreamTime time = context.audio().time();
    stream = time.stream();
    last = new TimedBar(-1, time.now() + context.audio().notice(), tempo, meter);
    sound(last);
  }

  /** An empty track holds the output open, so that it is lined up before the first click. */
  public static void standBy(DrillContext context) {
    context.audio().play(Sound.together(List.of()));
    context.audio().tap(null);
  }

  public static MenuItem grooveSwitch(DrillContext context) {
    boolean drums = context.settings().get(GROOVE) == Groove.DRUMS;
    return MenuItem.repeating(
        "Drums: " + (drums ? "on" : "off"),
        () -> context.remember(GROOVE, drums ? Groove.CLICK : Groove.DRUMS));
  }

  /** Whether the input has stopped or changed, so that the bars' times mean nothing. */
  public boolean isAdrift() {
    return context.audio().time().stream() != stream;
  }

  public TimedBar last() {
    return last;
  }

  /** Twice the notice, so that a late tick costs no click. */
  public boolean isNextDue() {
    return last.end() < context.audio().time().now() + 2 * context.audio().notice();
  }

  public TimedBar next(int tempo) {
    last = new TimedBar(last.index() + 1, last.end(), tempo, meter);
    sound(last);
    return last;
  }

  private void sound(TimedBar bar) {
    Groove chosen = context.settings().get(GROOVE);
    if (chosen != filtered) {
      filtered = chosen;
      context.audio().tap(new ClickFilter(chosen));
    }
    Groove groove = bar.isCountIn() ? Groove.CLICK : chosen;
    sounds.addLast(groove.bar(bar.start(), bar.seconds(), meter.beats(), meter.pulses(), swung));
    if (sounds.size() > SOUNDING_BARS) {
      sounds.removeFirst();
    }
    context.audio().play(Sound.together(sounds));
  }
}
