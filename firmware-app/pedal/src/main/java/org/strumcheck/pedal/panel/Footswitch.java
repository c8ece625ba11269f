package org.strumcheck.pedal.panel;

import java.util.function.Consumer;
import org.strumcheck.pedal.drill.Stomp;

/** Turns the polled contact of a momentary switch into taps and holds. */
final class Footswitch {
  /** Stomp switches bounce for up to about 10 ms. The delay is too short to feel. */
  private static final double STEADY_SECONDS = 0.015;

  /** Longer than a heavy stomp, and short enough to stand on one leg for. */
  private static final double HOLD_SECONDS = 0.6;

  private final Stomp.Foot foot;
  private final Consumer<Stomp> stomps;

  // It starts as a press that has been answered, so a switch that is stuck down does nothing.
  private boolean contact = true;
  private boolean down = true;
  private boolean answered = true;
  private double contactSince;
  private double downSince;

  Footswitch(Stomp.Foot foot, Consumer<Stomp> stomps) {
    this.foot = foot;
    this.stomps = stomps;
  }

  /** A tap is reported as the foot lifts, and a hold while it is still down. */
  void poll(boolean closed, double now) {
    if (closed != contact) {
      contact = closed;
      contactSince = now;
    } else if (contact != down && now - contactSince >= STEADY_SECONDS) {
      down = contact;
      if (down) {
        downSince = contactSince;
        answered = false;
      } else {
        answer(Stomp.Gesture.TAP);
      }
    } else if (contact && down && now - downSince >= HOLD_SECONDS) {
      answer(Stomp.Gesture.HOLD);
    }
  }

  private void answer(Stomp.Gesture gesture) {
    if (!answered) {
      answered = true;
      stomps.accept(new Stomp(foot, gesture, downSince));
    }
  }
}
