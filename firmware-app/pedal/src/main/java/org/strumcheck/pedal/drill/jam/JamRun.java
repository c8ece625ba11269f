package org.strumcheck.pedal.drill.jam;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.timing.BarLines;
import org.strumcheck.pedal.audio.timing.Click;
import org.strumcheck.pedal.audio.timing.ClickFilter;
import org.strumcheck.pedal.audio.timing.Duplex;
import org.strumcheck.pedal.audio.timing.InputTap;
import org.strumcheck.pedal.audio.timing.Sound;
import org.strumcheck.pedal.audio.timing.StreamTime;
import org.strumcheck.pedal.drill.beat.BeatLight;
import org.strumcheck.pedal.jam.Limiter;
import org.strumcheck.pedal.jam.Loop;
import org.strumcheck.pedal.jam.Looper;
import org.strumcheck.pedal.store.Settings;

/** A {@link Looper} on the live input and output, with its click, from a start to a stop. */
final class JamRun {
  /** For a bar's mode to get from the input to the drill, before its parts must be handed over. */
  private static final double HEARING_SECONDS = 0.1;

  /** Some of a bar must be heard, however long the latency. */
  private static final double MOST_LEAD_SHARE = 0.7;

  private static final Executor SHIFTER =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "shifter");
            thread.setDaemon(true);
            return thread;
          });

  final Looper looper;
  final long stream;
  private final Duplex audio;
  private final BarLines lines;
  private final int beats;
  private final List<Click> clicks = new ArrayList<>();
  private volatile Sound clickTrack = Click.track(List.of());
  private int nextToClick = -1;

  /** Starts with a bar's count-in, which is bar -1. */
  JamRun(Duplex audio, Loop loop) {
    this.audio = audio;
    StreamTime time = audio.time();
    stream = time.stream();
    beats = loop.form().beats();
    double bar = loop.form().barSeconds();
    double lead = audio.notice() + HEARING_SECONDS;
    long origin = Math.round((time.now() + lead + bar) * loop.sampleRate());
    looper = new Looper(loop, origin, Math.min(lead, MOST_LEAD_SHARE * bar), SHIFTER);
    lines = looper.lines();
  }

  void connect() {
    InputTap filter = new ClickFilter();
    audio.tap(
        (block, offset, count, from, rate) -> {
          looper.tape().pass(block, offset, count, from, rate);
          filter.pass(block, offset, count, from, rate);
        });
    audio.countBars(lines);
    audio.play(
        new Limiter(
            (block, from, rate) -> {
              looper.sound().addTo(block, from, rate);
              clickTrack.addTo(block, from, rate);
            }));
  }

  /** Hands over the coming bar when it can wait no longer, even if the listener is behind. */
  void advance(double now, Settings settings) {
    looper.setLevel(settings.get(JamSettings.LEVEL));
    int due = lines.barAt(now + audio.notice());
    if (due >= nextToClick) {
      nextToClick = due + 1;
      looper.cue(due);
      if (settings.get(JamSettings.ALWAYS_CLICK)
          || looper.partsAt(lines.startOf(due) + beatSeconds()).isEmpty()) {
        click(due, now);
      }
    }
  }

  private void click(int bar, double now) {
    clicks.removeIf(click -> click.time() < now - lines.seconds());
    for (int beat = 0; beat < beats; beat++) {
      clicks.add(new Click(lines.startOf(bar) + beat * beatSeconds(), beat == 0));
    }
    clickTrack = Click.track(clicks);
  }

  /** The sound stays on the output to fade, which also holds the line open for the next start. */
  void stop() {
    looper.stopAt(audio.time().now() + audio.notice());
    clickTrack = Click.track(List.of());
    audio.tap(null);
    audio.countBars(null);
  }

  int barAt(double time) {
    return lines.barAt(time);
  }

  /** From 1; 0 before the count-in, and null after it. */
  @Nullable Integer countAt(double time) {
    double into = time - lines.startOf(-1);
    return barAt(time) >= 0 ? null : Math.max(0, (int) Math.floor(into / beatSeconds()) + 1);
  }

  boolean isOnBeat(double time) {
    int bar = Math.max(-1, barAt(time));
    return BeatLight.isLit(time - lines.startOf(bar), beatSeconds());
  }

  private double beatSeconds() {
    return lines.seconds() / beats;
  }
}
