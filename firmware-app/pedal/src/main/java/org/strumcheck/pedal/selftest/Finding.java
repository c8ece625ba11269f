package org.strumcheck.pedal.selftest;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One check's result.
 *
 * @param advice what to do; null unless it is a warning or a failure
 */
public record Finding(String name, Grade grade, String detail, @Nullable String advice) {
  /** How it went. */
  public enum Grade {
    PASS,
    WARN,
    FAIL,
    SKIP
  }

  static Finding pass(String name, String detail) {
    return new Finding(name, Grade.PASS, detail, null);
  }

  static Finding skip(String name, String why) {
    return new Finding(name, Grade.SKIP, why, null);
  }

  /** This finding, made worse if a condition holds. */
  Finding unless(boolean condition, Grade worse, String remedy) {
    return condition ? new Finding(name, worse, detail, remedy) : this;
  }

  String text() {
    return String.format(Locale.ROOT, "%s  %-8s %s", grade, name, detail)
        + (advice == null ? "" : "\n" + " ".repeat(15) + advice);
  }
}
