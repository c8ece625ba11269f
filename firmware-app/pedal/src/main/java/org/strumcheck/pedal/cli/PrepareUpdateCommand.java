package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.Snapshot;
import org.strumcheck.pedal.update.Release;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The part of the service's installer that a shell script cannot do safely. */
@Command(
    name = "prepare-update",
    hidden = true,
    description = "Unpacks a release that it has verified, and copies the database.")
final class PrepareUpdateCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(index = "0", paramLabel = "ZIP", description = "The release.")
  private Path zip = Path.of("");

  @Parameters(index = "1", paramLabel = "JAR", description = "Where to write its jar.")
  private Path jar = Path.of("");

  @Parameters(index = "2", paramLabel = "DATABASE", description = "The pedal's, if it has one.")
  private Path database = Path.of("");

  @Parameters(index = "3", paramLabel = "COPY", description = "Where to write its copy.")
  private Path copy = Path.of("");

  @Option(names = "--key", paramLabel = "PEM", description = "The public key, if it exists.")
  private @Nullable Path key;

  @Override
  public Integer call() {
    try {
      Release release = Release.unpack(zip, key == null || Files.notExists(key) ? null : key, jar);
      if (!Files.notExists(database)) {
        release.requireSchema(jar, Snapshot.take(database, copy));
      }
      return Main.DONE;
    } catch (IOException | IllegalArgumentException e) {
      Objects.requireNonNull(spec).commandLine().getErr().println("strumcheck: " + e.getMessage());
      return Main.BAD_INPUT;
    }
  }
}
