package org.strumcheck.pedal.base;

import java.util.Objects;

/** Which Strumcheck this is. */
public final class Version {
  private Version() {}

  public static String running() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
