package org.strumcheck.pedal.drill.chord;

import org.strumcheck.pedal.store.Setting;

/** The hand that strums. It mirrors diagrams and nothing else: down is still thick to thin. */
public enum Hand {
  RIGHT,
  LEFT;

  public static final Setting<Hand> SETTING = Setting.ofEnum("hand", RIGHT);
}
