package org.strumcheck.pedal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The build writes the schema's version into the jar, so that a pedal can tell whether a release
 * will open its data without running any of it.
 */
public final class SchemaStamp {
  private SchemaStamp() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, Migrations.ALL.size() + "\n");
  }
}
