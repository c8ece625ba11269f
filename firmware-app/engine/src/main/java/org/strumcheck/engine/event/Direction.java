package org.strumcheck.engine.event;

/** The way the hand moved, as guitarists say it. The same on every instrument. */
public enum Direction {
  /** From low pitch to high. */
  DOWN,
  /** From high pitch to low. */
  UP,
  UNSURE
}
