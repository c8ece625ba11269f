package org.strumcheck.pedal.system;

import java.time.Duration;
import java.util.Locale;

/** All that the pedal may ask of root. */
public enum AdminVerb {
  SHUTDOWN,
  COUNTRY,
  UPDATE;

  public String unit() {
    return "strumcheck-admin@" + name().toLowerCase(Locale.ROOT) + ".service";
  }

  /** An update copies and checks a jar on a slow SD card. */
  Duration limit() {
    return Duration.ofMinutes(this == UPDATE ? 10 : 1);
  }
}
