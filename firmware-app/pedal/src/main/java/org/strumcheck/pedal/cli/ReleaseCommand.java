package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.update.Release;
import org.strumcheck.pedal.update.ReleaseKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Makes and checks the files that update a pedal. */
@Command(
    name = "release",
    description = "Makes a release for updating a pedal from its page, or a key pair to sign it.",
    sortOptions = false)
final class ReleaseCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--out", paramLabel = "ZIP", description = "The release to write.")
  private @Nullable Path out;

  @Option(names = "--jar", paramLabel = "JAR", description = "What to pack. Default: this jar.")
  private Path jar = Path.of(System.getProperty("java.class.path"));

  @Option(
      names = "--key",
      paramLabel = "PEM",
      description = "The private key to sign with, or with --verify the public one.")
  private @Nullable Path key;

  @Option(
      names = "--verify",
      paramLabel = "ZIP",
      description = "Checks a release as a pedal would.")
  private @Nullable Path verify;

  @Option(names = "--new-key", paramLabel = "NAME", description = "Writes NAME.key and NAME.pub.")
  private @Nullable String newKey;

  @Override
  public Integer call() {
    picocli.CommandLine command = Objects.requireNonNull(spec).commandLine();
    if (Stream.of(out, verify, newKey).filter(Objects::nonNull).count() != 1) {
      throw new ParameterException(command, "Give one of --out, --verify and --new-key");
    }
    try {
      command.getOut().println(work());
      return Main.DONE;
    } catch (NoSuchFileException e) {
      command.getErr().println("strumcheck: " + e.getFile() + ": no such file or folder");
    } catch (FileAlreadyExistsException e) {
      command
          .getErr()
          .println("strumcheck: " + e.getFile() + " exists already, and has been left alone");
    } catch (IOException | IllegalArgumentException e) {
      command.getErr().println("strumcheck: " + e.getMessage());
    }
    return Main.BAD_INPUT;
  }

  private String work() throws IOException {
    if (newKey != null) {
      ReleaseKeys.generate(Path.of(newKey + ".key"), Path.of(newKey + ".pub"));
      return "Keep " + newKey + ".key secret, and install " + newKey + ".pub on the pedal.";
    }
    if (verify != null) {
      String version = Release.verify(verify.toRealPath(), key);
      return "Release " + version + (key == null ? " is whole." : " is whole and signed.");
    }
    String version = Release.write(jar, key, Objects.requireNonNull(out));
    return "Wrote release " + version + " to " + out + (key == null ? ", unsigned." : ", signed.");
  }
}
