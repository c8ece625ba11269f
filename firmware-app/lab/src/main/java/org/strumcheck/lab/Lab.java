package org.strumcheck.lab;

import java.io.UncheckedIOException;
import org.strumcheck.lab.bench.DaemonBench;
import org.strumcheck.lab.bench.LatencyBench;
import org.strumcheck.lab.bench.ReplugBench;
import org.strumcheck.lab.bench.SpeedBench;
import org.strumcheck.lab.measure.FitJudgeCommand;
import org.strumcheck.lab.measure.MeasureCommand;
import org.strumcheck.lab.mode.TrainModes;
import org.strumcheck.lab.note.TrainNotes;
import org.strumcheck.lab.paper.PaperChords;
import org.strumcheck.lab.paper.PaperStrokes;
import org.strumcheck.lab.paper.TeachCommand;
import org.strumcheck.lab.paper.TrainPaper;
import org.strumcheck.lab.touch.TrainTouch;
import org.strumcheck.lab.train.TrainCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The workshop's command line. Nothing in this module ships with the pedal. */
@Command(
    name = "lab",
    description = "Trains Strumcheck's models and measures them.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      TrainCommand.class,
      MeasureCommand.class,
      FitJudgeCommand.class,
      TrainPaper.class,
      TrainModes.class,
      TrainNotes.class,
      TrainTouch.class,
      PaperChords.class,
      PaperStrokes.class,
      TeachCommand.class,
      SpeedBench.class,
      DaemonBench.class,
      ReplugBench.class,
      LatencyBench.class
    })
public final class Lab {
  private Lab() {}

  public static void main(String[] arguments) {
    CommandLine lab = new CommandLine(new Lab()).setCaseInsensitiveEnumValuesAllowed(true);
    lab.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (failure instanceof IllegalArgumentException
              || failure instanceof UncheckedIOException) {
            command.getErr().println("lab: " + failure.getMessage());
            return 1;
          }
          throw failure;
        });
    System.exit(lab.execute(arguments));
  }
}
