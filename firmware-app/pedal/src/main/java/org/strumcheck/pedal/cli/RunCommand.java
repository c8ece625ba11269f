package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.Pedal;
import org.strumcheck.pedal.audio.InputChoice;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.base.Computer;
import org.strumcheck.pedal.panel.Pi4jHardware;
import org.strumcheck.pedal.store.DataFolder;
import org.strumcheck.pedal.system.ProcessCommands;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The daemon. */
@Command(name = "run", description = "Runs the pedal and serves its page.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--input",
      paramLabel = "demo|FILE|DEVICE",
      description = "What to listen to, for this run only. A file plays in real time.")
  private @Nullable String input;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Where to serve the page. 0.0.0.0 opens it to phones that pair. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where settings are kept. Default: ${DEFAULT-VALUE}.")
  private Path data = DataFolder.usual();

  @Option(
      names = "--hardware",
      negatable = true,
      description = "Whether to drive the LEDs, switches and display. Default: on a Pi.")
  private @Nullable Boolean hardware;

  @Option(
      names = "--appliance",
      description = "Lets the pedal manage this computer: Wi-Fi, updates and shutting down.")
  private boolean appliance;

  @Override
  public Integer call() throws InterruptedException {
    CommandSpec command = Objects.requireNonNull(spec);
    if (port < 0 || port > HIGHEST_PORT) {
      throw new ParameterException(
          command.commandLine(), "--port is 0 to " + HIGHEST_PORT + ", not " + port);
    }
    if (input != null && input.isBlank()) {
      throw new ParameterException(
          command.commandLine(), "--input needs demo, a file or an interface's name");
    }
    Pedal pedal;
    try {
      boolean wired = hardware == null ? Computer.isRaspberryPi() : hardware;
      pedal =
          new Pedal(
              new Pedal.Options(
                  data,
                  host,
                  port,
                  input == null ? null : checked(input),
                  wired ? new Pi4jHardware() : null,
                  appliance ? new ProcessCommands() : null));
    } catch (IOException e) {
      command.commandLine().getErr().println("strumcheck: " + e.getMessage());
      return Main.BAD_INPUT;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(pedal::close, "shutdown"));
    command
        .commandLine()
        .getOut()
        .println(
            "Strumcheck is running. Open " + pedal.address() + " in a browser. Ctrl-C stops it.");
    // Only a signal ends the daemon, through the hook.
    Thread.currentThread().join();
    return Main.DONE;
  }

  /** A missing interface is waited for, but a file that cannot be read never will be. */
  private static InputChoice checked(String text) throws IOException {
    InputChoice choice = InputChoice.parse(text);
    if (choice.kind() == InputChoice.Kind.FILE) {
      try {
        AudioFile.openForListening(Path.of(choice.name()), choice.channel()).close();
      } catch (IOException e) {
        throw new IOException(choice.name() + ": " + e.getMessage(), e);
      }
    }
    return choice;
  }
}
