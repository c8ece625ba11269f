package org.strumcheck.pedal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes a small file whole or not at all, and never more readable than asked. */
final class PlainFile {
  static final String PUBLIC = "rw-r--r--";
  static final String PRIVATE = "rw-------";

  private PlainFile() {}

  static void write(Path folder, String name, String text, String permissions) throws IOException {
    Path draft = Files.createTempFile(folder, name, ".tmp");
    try {
      Files.writeString(draft, text + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
