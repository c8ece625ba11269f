package org.strumcheck.engine;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.Resampler;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.stroke.FluxTracker;

/**
 * Samples in, events out: for each stroke a {@link Motion}, then a {@link Stroke}.
 *
 * <p>It is causal, and gives the same events whatever the block size. One thread makes all calls,
 * and receives the events during them.
 */
public final class Listener {
  public static final int LOWEST_RATE = 16_000;
  public static final int HIGHEST_RATE = 192_000;

  private static final int LONGEST_STROKE = Analysis.samples(1);

  /** After this much silence nothing is pending, so a longer gap need only be counted. */
  private static final int SECONDS_TO_SETTLE = 2;

  private static final float FULL_SCALE = 0.999f;

  /** A few clipped peaks do no harm; this long at full scale adds notes that were not played. */
  private static final double MOST_CLIPPED_SECONDS = 0.01;

  private final int sampleRate;
  private final Consumer<Event> events;
  private final Resampler resampler;
  private final SampleHistory history = new SampleHistory(2 * LONGEST_STROKE);
  private final FluxTracker tracker = new FluxTracker(this::begin);
  private PaperEngines engines;
  private @Nullable Target target;
  private @Nullable Target earlierTarget;
  private double targetSetAt;
  private @Nullable PendingStroke pending;
  private long skipped;
  private long clipped;
  private double lostUntil = Double.NEGATIVE_INFINITY;

  public Listener(int sampleRate, ListenerSettings settings, Consumer<Event> events) {
    if (sampleRate < LOWEST_RATE || sampleRate > HIGHEST_RATE) {
      throw new IllegalArgumentException(
          "The sample rate must be from 16000 to 192000 Hz, not " + sampleRate);
    }
    this.sampleRate = sampleRate;
    this.engines = new PaperEngines(settings);
    this.events = events;
    this.resampler = new Resampler(sampleRate, Analysis.RATE, this::analyse);
  }

  /** Takes the next mono samples, whose full scale is 1. */
  public void hear(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    for (int i = offset; i < offset + length; i++) {
      if (Float.isFinite(samples[i])) {
        clipped += Math.abs(samples[i]) >= FULL_SCALE ? 1 : 0;
        resampler.accept(samples[i]);
      } else {
        samplesLost(1);
      }
    }
  }

  /** Sets what strokes that start from now on are judged against; null for no verdicts. */
  public void setTarget(@Nullable Target newTarget) {
    if (seconds() > targetSetAt) {
      earlierTarget = target;
    }
    target = newTarget;
    targetSetAt = seconds();
  }

  /** Applies to strokes that are found from now on. */
  public void configure(ListenerSettings settings) {
    if (!settings.equals(engines.settings())) {
      engines = new PaperEngines(settings);
    }
  }

  /** Lets time pass for samples that never arrived. A stroke that they touch is unsure. */
  public void samplesLost(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("Cannot lose " + count + " samples");
    }
    if (count > 0 && pending != null) {
      pending.noteLossUntil(seconds());
    }
    long silence = Math.min(count, (long) SECONDS_TO_SETTLE * sampleRate);
    for (long i = 0; i < silence; i++) {
      lostUntil = seconds();
      resampler.accept(0);
    }
    skipped += count - silence;
    lostUntil = count > 0 ? seconds() : lostUntil;
  }

  /** Ends the input: a stroke that is still open is decided on what has been heard. */
  public void finish() {
    close(history.end());
  }

  /** The length of the input so far, lost samples included. */
  public double seconds() {
    return (double) (resampler.inputs() + skipped) / sampleRate;
  }

  private void analyse(float sample) {
    history.add(sample);
    long now = history.end();
    if (now % FluxTracker.HOP != 0) {
      return;
    }
    tracker.advance(history);
    PendingStroke stroke = pending;
    if (stroke == null || (tracker.isSweeping(now) && stroke.age(now) < LONGEST_STROKE)) {
      return;
    }
    if (stroke.age(now) >= PendingStroke.VERDICT_AGE) {
      close(now);
    } else if (stroke.age(now) >= PendingStroke.MOTION_AGE) {
      stroke.sendMotion(now, seconds());
    }
  }

  private void begin(long start) {
    close(start);
    double time = Analysis.seconds(start) + (double) skipped / sampleRate;
    Target meant = time >= targetSetAt ? target : earlierTarget;
    pending = new PendingStroke(history, start, time, meant, engines, events);
    pending.noteLossUntil(lostUntil);
    clipped = 0;
  }

  private void close(long end) {
    PendingStroke stroke = pending;
    if (stroke != null) {
      pending = null;
      stroke.sendStroke(end, seconds(), clipped > MOST_CLIPPED_SECONDS * sampleRate);
    }
  }
}
