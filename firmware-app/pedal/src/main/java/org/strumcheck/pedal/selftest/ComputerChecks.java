package org.strumcheck.pedal.selftest;

import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.system.Health;

/** Judges the board, storage, supply and heat. */
final class ComputerChecks {
  private static final String STRONGER = "Use the official power supply, or a shorter cable.";
  private static final String CRACKLE =
      "Its USB can drop audio uncounted. If it crackles or finds false strokes, use a Pi 4 or 5.";

  private ComputerChecks() {}

  static List<Finding> of(Health.Report computer, Path data) {
    Boolean low = computer.underVoltage();
    Double celsius = computer.celsius();
    return List.of(
        Finding.pass("Storage", computer.freeMegabytes() + " MB free")
            .unless(
                computer.freeMegabytes() < Health.LOW_MEGABYTES,
                FAIL,
                "Save a backup, then free some space or use a larger card.")
            .unless(
                !takesWrites(data),
                FAIL,
                "The data folder cannot be written. Check its owner, and the card."),
        low == null
            ? Finding.skip(
                "Supply",
                "This kernel does not report under-voltage"
                    + (computer.model() == null ? "" : "; watch for the red LED going out"))
            : Finding.pass(
                    "Supply", low ? "Too low now" : "Dips since starting: " + computer.powerDips())
                .unless(computer.powerDips() > 0, WARN, STRONGER)
                .unless(low, FAIL, STRONGER),
        celsius == null
            ? Finding.skip("Heat", "No sensor")
            : Finding.pass("Heat", Math.round(celsius) + " °C")
                .unless(
                    celsius >= Health.HOT_CELSIUS && computer.model() != null,
                    FAIL,
                    "Give it some air, or a heat sink."));
  }

  /** The faults of older boards that no count of samples or look at the radio can show. */
  static Finding board(@Nullable String model) {
    return model == null
        ? Finding.skip("Board", "Not a Raspberry Pi")
        : Finding.pass("Board", model)
            .unless(model.matches("Raspberry Pi (2|3|Compute Module 3|Zero)\\b.*"), WARN, CRACKLE)
            .unless(
                model.startsWith("Raspberry Pi Zero 2"),
                WARN,
                CRACKLE + " If no phone can use the hotspot, put your Wi-Fi in the boot file.");
  }

  private static boolean takesWrites(Path folder) {
    try {
      Path probe = Files.createTempFile(folder, "self-test", null);
      Files.write(
          probe, new byte[4096], StandardOpenOption.SYNC, StandardOpenOption.DELETE_ON_CLOSE);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
