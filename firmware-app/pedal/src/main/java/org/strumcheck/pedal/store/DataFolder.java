package org.strumcheck.pedal.store;

import java.nio.file.Path;

/** Where the user's system keeps a program's data. */
public final class DataFolder {
  private DataFolder() {}

  public static Path usual() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    if (System.getProperty("os.name").startsWith("Mac")) {
      return home.resolve("Library/Application Support/Strumcheck");
    }
    Path named = Path.of(System.getenv().getOrDefault("XDG_DATA_HOME", ""));
    return (named.isAbsolute() ? named : home.resolve(".local/share")).resolve("strumcheck");
  }
}
