package org.strumcheck.pedal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Stream;
import org.strumcheck.pedal.base.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code strumcheck} command. */
@Command(
    name = "strumcheck",
    description = "A practice pedal that hears what a teacher hears. With no command, it runs.",
    subcommands = {
      RunCommand.class,
      AnalyzeCommand.class,
      RehearseCommand.class,
      JamCommand.class,
      DoctorCommand.class,
      PresetCommand.class,
      ReleaseCommand.class,
      PrepareUpdateCommand.class
    },
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;

  private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

  private Main() {}

  public static void main(String[] args) {
    // jFLAC prints debugging lines, which would break the JSON. Commands use picocli's getOut().
    System.setOut(System.err);
    System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, unused) -> explain(e));
    Converters.register(command);
    int status = command.execute(withCommand(args));
    out.flush();
    err.flush();
    return status;
  }

  private static String[] withCommand(String[] args) {
    boolean none = args.length == 0 || (args[0].startsWith("-") && !OWN_OPTIONS.contains(args[0]));
    return none ? Stream.concat(Stream.of("run"), Stream.of(args)).toArray(String[]::new) : args;
  }

  /** The cause in a line, where picocli would bury it under the whole usage. */
  private static int explain(ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("strumcheck: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, command.getErr());
    if (e instanceof UnmatchedArgumentException unknown
        && unknown.getUnmatched().stream().anyMatch(Main::isFileWithDash)) {
      command.getErr().println("Put ./ before a file's name that starts with a dash.");
    }
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_USAGE;
  }

  private static boolean isFileWithDash(String word) {
    return word.matches("-[^=]*\\.[A-Za-z]\\w{2,3}");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Strumcheck " + Version.running()};
    }
  }
}
