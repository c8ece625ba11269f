package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.network.BootFile;
import org.strumcheck.pedal.panel.WiringSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns the boot partition's text file into checked files for the system and the daemon. */
@Command(name = "preset", description = "Checks a boot file, and writes out what it sets.")
final class PresetCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The boot partition's strumcheck.txt.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Gets hostname, authorized_keys and country if they are set, and preset.json.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    BootFile boot;
    try {
      boot = new BootFile(TextFile.readMarkingFaults(file), WiringSettings.GROUP);
    } catch (IOException | IllegalArgumentException e) {
      err.println("strumcheck: " + file + ": " + e.getMessage());
      return Main.BAD_INPUT;
    }
    boot.mistakes().forEach(mistake -> err.println("strumcheck: " + file + ": " + mistake));
    try {
      boot.writeInto(out);
    } catch (IOException e) {
      err.println("strumcheck: " + out + " is not a folder that can be written: " + e.getMessage());
      return Main.BAD_INPUT;
    }
    return boot.mistakes().isEmpty() ? Main.DONE : Main.BAD_INPUT;
  }
}
