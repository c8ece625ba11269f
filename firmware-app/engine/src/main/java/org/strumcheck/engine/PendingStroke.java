package org.strumcheck.engine;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.*;
import org.strumcheck.engine.music.Target;

/** A stroke that has begun and has not been judged yet. */
@SuppressWarnings("UnusedVariable")
final class PendingStroke {
  static final int MOTION_AGE = Analysis.samples(0.3);
  static final int VERDICT_AGE = Analysis.samples(0.5);
  private final long start;
  private final double time;
  private final @Nullable Target target;
  private final Consumer<Event> events;
  private @Nullable Motion motion;

  PendingStroke(
      SampleHistory history,
      long start,
      double time,
      @Nullable Target target,
      ListenerSettings settings,
      Consumer<Event> events) {
    this.start = start;
    this.time = time;
    this.target = target;
    this.events = events;
  }

  long age(long now) {
    return now - start;
  }

  boolean isTouchedByLossUntil(double lostUntil) {
    return lostUntil > time - 0.03;
  }

  Motion sendMotion(long end, double now) {
    if (motion == null) {
      motion = new Motion(time, Direction.UNSURE, 0.5, now);
      events.accept(motion);
    }
    return motion;
  }

  void sendStroke(long end, double now, @Nullable Doubt doubt) {
    Judgement judgement =
        target == null
            ? null
            : new Judgement(
                target,
                Verdict.UNSURE,
                null,
                List.of(),
                doubt == null ? Doubt.UNCLEAR : doubt,
                "Could not hear that clearly");
    events.accept(
        new Stroke(
            sendMotion(end, now), new Sweep(2, null, null, List.of()), null, null, judgement, now));
  }
}
