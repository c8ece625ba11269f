package org.strumcheck.pedal.drill.framework;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Verdict;

/** The five lights of the front panel. */
public enum Led {
  GREEN,
  AMBER,
  RED,
  DOWN,
  UP;

  /** The lights for what is known of a stroke. What is unsure stays dark: it blames no one. */
  public static Set<Led> showing(@Nullable Verdict verdict, @Nullable Direction direction) {
    Set<Led> lit = EnumSet.noneOf(Led.class);
    if (verdict != null && verdict != Verdict.UNSURE) {
      lit.add(verdict == Verdict.CORRECT ? GREEN : verdict == Verdict.FLAWED ? AMBER : RED);
    }
    if (direction != null && direction != Direction.UNSURE) {
      lit.add(direction == Direction.DOWN ? DOWN : UP);
    }
    return Collections.unmodifiableSet(lit);
  }
}
