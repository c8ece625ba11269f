package org.strumcheck.pedal.drill.framework;

/**
 * A press of a footswitch, real or on the page.
 *
 * @param at when the foot came down, by {@link DrillContext#now}
 */
public record Stomp(Foot foot, Gesture gesture, double at) {

  /** Which switch. */
  public enum Foot {
    LEFT,
    RIGHT
  }

  /** All that a foot has to learn is a tap and a hold. */
  public enum Gesture {
    TAP,
    HOLD,
    /** The foot has come down, and a tap or a hold will follow. */
    PRESS
  }
}
