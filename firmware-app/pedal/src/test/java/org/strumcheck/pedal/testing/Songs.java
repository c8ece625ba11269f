package org.strumcheck.pedal.testing;

/** Songs in their stored form, for the setting {@code song}. */
public final class Songs {
  private Songs() {}

  public static String of(String... lines) {
    return "{x_strumcheck: 1}\n" + String.join("\n", lines);
  }
}
