package org.strumcheck.pedal.panel;

import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.drill.framework.Stomp;

/** Recognises both switches being held together, which no drill or menu ever asks for. */
public final class BothFeet {
  /** Shorter than a hold, so one foot that holds each switch in turn cannot do it. */
  private static final double TOGETHER_SECONDS = 0.5;

  private @Nullable Stomp lastHold;

  /** Takes every stomp in turn, from one thread. */
  public boolean completedBy(Stomp stomp) {
    if (stomp.gesture() != Stomp.Gesture.HOLD) {
      return false;
    }
    Stomp other = lastHold;
    lastHold = stomp;
    return other != null
        && other.foot() != stomp.foot()
        && Math.abs(stomp.at() - other.at()) < TOGETHER_SECONDS;
  }
}
