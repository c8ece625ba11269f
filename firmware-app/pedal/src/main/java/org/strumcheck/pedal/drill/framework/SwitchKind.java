package org.strumcheck.pedal.drill.framework;

import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.Settings;

/** How a footswitch is built. */
public enum SwitchKind {
  /** Momentary, closed while the foot is down. */
  NORMALLY_OPEN,
  /** Momentary, open while the foot is down. */
  NORMALLY_CLOSED,
  /** Changes at each stomp. It cannot tell a hold, so two quick stomps stand for one. */
  LATCHING;

  public static final Setting<SwitchKind> LEFT = Setting.ofEnum("switch.left", NORMALLY_OPEN);
  public static final Setting<SwitchKind> RIGHT = Setting.ofEnum("switch.right", NORMALLY_OPEN);

  public static SwitchKind of(Stomp.Foot foot, Settings settings) {
    return settings.get(foot == Stomp.Foot.LEFT ? LEFT : RIGHT);
  }
}
