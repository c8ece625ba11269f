package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.audio.AudioFile;
import org.strumcheck.pedal.audio.InputChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Feeds files through the same listener as live input, as fast as it can. */
@Command(
    name = "analyze",
    description = "Lists the strokes in recordings, and judges them against a target.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class AnalyzeCommand implements Callable<Integer> {
  private static final int BLOCK_SAMPLES = 4096;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "Recordings: WAV, AIFF, FLAC, MP3, M4A or Ogg.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "LIST.tsv",
      description = "A list with the columns file, target, capo and instrument.")
  @Nullable Path jobList;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Option(
      names = "--target",
      paramLabel = "T",
      description = "A chord name such as Am, or a shape such as x02210.")
  @Nullable Target target;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel to hear, from 1 (default: the loudest).")
  int channel = InputChoice.LOUDEST_CHANNEL;

  @Mixin ListenerOptions options = new ListenerOptions();

  private boolean failed;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Job> jobs = jobs(checkedSettings());
    Report report = json ? new JsonReport(out) : new TableReport(out);
    Progress progress = new Progress(spec.commandLine().getErr(), jobs.size(), System::nanoTime);
    for (Job job : jobs) {
      progress.nextFile();
      try {
        analyse(job, report, progress);
      } catch (IOException e) {
        fail(job.name(), e.getMessage());
      }
      if (out.checkError()) {
        fail("standard output", "it is closed or full");
        break;
      }
    }
    return failed ? Main.BAD_INPUT : Main.DONE;
  }

  private ListenerSettings checkedSettings() {
    if (files.isEmpty() == (jobList == null)) {
      throw usage(
          files.isEmpty() ? "Name a FILE, or --jobs LIST.tsv" : "Give FILE or --jobs, not both");
    }
    if (channel < 0) {
      throw usage("Channels count from 1");
    }
    try {
      return options.settings();
    } catch (IllegalArgumentException e) {
      throw usage(e.getMessage());
    }
  }

  private List<Job> jobs(ListenerSettings settings) {
    Path path = jobList;
    if (path == null) {
      return namedJobs(settings);
    }
    try {
      JobList list = JobList.read(path, target, settings);
      list.unknownColumns().forEach(name -> warn(path, "ignoring the column \"" + name + '"'));
      list.badRows().forEach(problem -> fail(path, problem));
      return list.jobs();
    } catch (IOException e) {
      fail(path, e.getMessage());
      return List.of();
    }
  }

  private List<Job> namedJobs(ListenerSettings settings) {
    List<Job> jobs = new ArrayList<>();
    for (String name : files) {
      try {
        jobs.add(new Job(name, Path.of(name), target, settings));
      } catch (InvalidPathException e) {
        fail(name, "this locale cannot spell its name; set LC_ALL=C.UTF-8, or rename it");
      }
    }
    return jobs;
  }

  private void analyse(Job job, Report report, Progress progress) throws IOException {
    try (AudioFile audio = AudioFile.openForListening(job.file(), channel)) {
      audio.caution().ifPresent(caution -> warn(job.name(), caution));
      Listener listener =
          new Listener(audio.sampleRate(), job.settings(), event -> report.add(job, event));
      listener.setTarget(job.target());
      double seconds = (double) audio.length().orElse(Long.MAX_VALUE) / audio.sampleRate();
      float[] block = new float[BLOCK_SAMPLES];
      report.begin(job);
      try {
        for (int count = audio.read(block); count > 0; count = audio.read(block)) {
          listener.hear(block, 0, count);
          progress.update(listener.seconds() / seconds);
          if (spec.commandLine().getOut().checkError()) {
            return;
          }
        }
      } finally {
        // What came before any damage is still worth having.
        listener.finish();
        report.end(listener.seconds());
      }
    }
  }

  private void fail(Object file, @Nullable String cause) {
    failed = true;
    warn(file, cause);
  }

  private void warn(Object file, @Nullable String cause) {
    spec.commandLine().getErr().println("strumcheck: " + file + ": " + cause);
  }

  private ParameterException usage(@Nullable String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
