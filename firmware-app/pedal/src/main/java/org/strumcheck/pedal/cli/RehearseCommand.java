package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.strumcheck.pedal.Rehearsal;
import org.strumcheck.pedal.RehearsalSettings;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.drill.framework.Stomp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays files to the same drills as live input, as fast as it can. */
@Command(
    name = "rehearse",
    description = "Plays recordings to the pedal's drills, and says how they went.",
    footer = "%nA list has the columns file, stomps, and any settings' keys.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class RehearseCommand implements Callable<Integer> {
  @Mixin Batch batch = new Batch();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting, such as drill=progression or target=Am. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--stomps",
      paramLabel = "LIST",
      description = "Footswitch presses, in seconds: \"0.5:right-hold 12:left-tap\".")
  String stomps = "";

  private boolean summarised;

  @Override
  public Integer call() {
    try (RehearsalSettings trial = new RehearsalSettings()) {
      return batch.run(
          new RehearsalJob.Format(trial, checkedSettings(trial), checkedStomps()), this::rehearse);
    }
  }

  private Map<String, String> checkedSettings(RehearsalSettings trial) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw batch.usage("--set takes KEY=VALUE, such as target=Am, not \"" + assignment + '"');
      }
      texts.put(key(parts[0].strip(), trial.keys()), parts[1]);
    }
    try {
      trial.choose(texts);
    } catch (IllegalArgumentException e) {
      throw batch.usage("--set: " + e.getMessage());
    }
    return texts;
  }

  private String key(String written, List<String> keys) {
    for (String key : keys) {
      if (key.equalsIgnoreCase(written)) {
        return key;
      }
    }
    throw batch.usage(
        "--set: there is no setting called \"%s\". There are %s"
            .formatted(written, String.join(", ", keys)));
  }

  private List<Stomp> checkedStomps() {
    try {
      return Stomps.parse(stomps);
    } catch (IllegalArgumentException e) {
      throw batch.usage("--stomps: " + e.getMessage());
    }
  }

  private void rehearse(RehearsalJob job) throws IOException {
    try (RehearsalSettings settings = new RehearsalSettings()) {
      settings.choose(job.settings());
      try (AudioFile audio = batch.open(job, settings.channel());
          Rehearsal rehearsal = new Rehearsal(settings, job.stomps(), audience(job, settings))) {
        rehearsal.play(job.file(), audio, seconds -> batch.reached(seconds, audio));
        rehearsal.faults().forEach(fault -> batch.fail(job.name(), fault));
        warnOfLateStomps(job, rehearsal);
      }
    } catch (RuntimeException e) {
      // The live pedal outlives a fault too, and the other files may not meet it.
      batch.fail(job.name(), "The rehearsal ran into a fault: " + Problems.causeOf(e));
    }
  }

  private Rehearsal.Audience audience(RehearsalJob job, RehearsalSettings settings) {
    if (batch.json) {
      return state -> batch.out().println(state.json(job.name()));
    }
    if (summarised) {
      batch.out().println();
    }
    summarised = true;
    return new RehearsalSummary(batch.out(), job.name(), new Exercise(settings));
  }

  private void warnOfLateStomps(RehearsalJob job, Rehearsal rehearsal) {
    List<Stomp> late = rehearsal.stompsLeft();
    if (!late.isEmpty() && !batch.out().checkError()) {
      String list = late.stream().map(Stomps::write).collect(Collectors.joining(" "));
      batch.warn(
          job.name(), "it ends at " + TableReport.clock(rehearsal.seconds()) + ", before " + list);
    }
  }
}
