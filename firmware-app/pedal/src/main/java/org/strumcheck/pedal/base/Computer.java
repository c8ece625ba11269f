package org.strumcheck.pedal.base;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The machine that the pedal runs on. */
public final class Computer {
  private static final Path MODEL = Path.of("/proc/device-tree/model");

  private Computer() {}

  public static boolean isRaspberryPi() {
    try {
      return Files.readString(MODEL, StandardCharsets.ISO_8859_1).contains("Raspberry Pi");
    } catch (IOException noDeviceTree) {
      return false;
    }
  }
}
