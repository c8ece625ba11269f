package org.strumcheck.pedal.panel;

import java.util.function.Consumer;
import org.strumcheck.pedal.drill.framework.Stomp;
import org.strumcheck.pedal.drill.framework.SwitchKind;

/** Turns a switch's polled contact into presses, each followed by one tap or one hold. */
final class Footswitch {
  /** Stomp switches bounce for up to about 10 ms. The delay is too short to feel. */
  private static final double STEADY_SECONDS = 0.015;

  /** Longer than a heavy stomp, and short enough to stand on one leg for. */
  private static final double HOLD_SECONDS = 0.6;

  /**
   * Two stomps on a latching switch within this time are a hold. It allows taps at 170 a minute.
   */
  private static final double DOUBLE_SECONDS = 0.35;

  private final Stomp.Foot foot;
  private final SwitchKind kind;
  private final Consumer<Stomp> stomps;

  // Only changes count, so a switch that is stuck from the start does nothing.
  private boolean started;
  private boolean contact;
  private boolean settled;
  private boolean answered = true;
  private double contactSince;
  private double pressedAt;

  Footswitch(Stomp.Foot foot, SwitchKind kind, Consumer<Stomp> stomps) {
    this.foot = foot;
    this.kind = kind;
    this.stomps = stomps;
  }

  void poll(boolean closed, double now) {
    if (!started) {
      started = true;
      contact = closed;
      settled = closed;
    } else if (closed != contact) {
      contact = closed;
      contactSince = now;
    } else if (contact == settled) {
      waited(now - pressedAt);
    } else if (now - contactSince >= STEADY_SECONDS) {
      settled = contact;
      changed();
    }
  }

  private void changed() {
    boolean latching = kind == SwitchKind.LATCHING;
    if (latching ? answered : settled == (kind == SwitchKind.NORMALLY_OPEN)) {
      pressedAt = contactSince;
      answered = false;
      stomps.accept(new Stomp(foot, Stomp.Gesture.PRESS, pressedAt));
    } else {
      answer(latching ? Stomp.Gesture.HOLD : Stomp.Gesture.TAP);
    }
  }

  private void waited(double seconds) {
    boolean latching = kind == SwitchKind.LATCHING;
    if (seconds >= (latching ? DOUBLE_SECONDS : HOLD_SECONDS)) {
      answer(latching ? Stomp.Gesture.TAP : Stomp.Gesture.HOLD);
    }
  }

  private void answer(Stomp.Gesture gesture) {
    if (!answered) {
      answered = true;
      stomps.accept(new Stomp(foot, gesture, pressedAt));
    }
  }
}
