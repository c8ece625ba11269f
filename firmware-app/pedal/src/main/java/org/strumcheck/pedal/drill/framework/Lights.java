package org.strumcheck.pedal.drill.framework;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Verdict;

/** The lights for strokes at a chord: the direction first, then the verdict. */
public final class Lights {
  /** Long enough to look down after a strum; a light left on would be read as a new answer. */
  public static final double LIT_SECONDS = 2.5;

  /** In quick strumming a verdict comes only just before the next stroke's direction. */
  private static final double SHORTEST_SECONDS = 0.15;

  private final DrillContext context;
  private @Nullable Motion motion;
  private double movedAt = Double.NEGATIVE_INFINITY;
  private @Nullable Verdict verdict;
  private double judgedAt = Double.NEGATIVE_INFINITY;
  private double verdictUntil = Double.NEGATIVE_INFINITY;

  public Lights(DrillContext context) {
    this.context = context;
  }

  /** The verdict goes out until this stroke is judged, so that two greens are two blinks. */
  public void moved(Motion moved) {
    motion = moved;
    movedAt = context.now();
    verdictUntil = Math.min(verdictUntil, judgedAt + SHORTEST_SECONDS);
  }

  public void judged(Stroke stroke, Verdict given) {
    moved(stroke.motion());
    verdict = given;
    judgedAt = context.now();
    verdictUntil = judgedAt + LIT_SECONDS;
  }

  /** Null once its light has gone out. */
  public @Nullable Motion motion() {
    return context.now() - movedAt < LIT_SECONDS ? motion : null;
  }

  public Set<Led> leds() {
    Motion lit = motion();
    return Led.showing(
        context.now() < verdictUntil ? verdict : null, lit == null ? null : lit.direction());
  }
}
