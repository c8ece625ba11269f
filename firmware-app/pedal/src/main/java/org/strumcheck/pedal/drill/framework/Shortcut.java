package org.strumcheck.pedal.drill.framework;

import java.util.List;

/** The stomps that choose a line outright. Holding left always goes back. */
public enum Shortcut {
  TAP_LEFT,
  TAP_RIGHT,
  HOLD_RIGHT;

  /** In the order of their lines. */
  static final List<Shortcut> ALL = List.of(TAP_LEFT, TAP_RIGHT, HOLD_RIGHT);

  int line() {
    return ALL.indexOf(this);
  }
}
