package org.strumcheck.pedal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.audio.file.AudioFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The recordings that a command was given. A bad one does not stop the rest. */
final class Batch {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "Recordings, or folders of them.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "LIST.tsv",
      description = "A list with a row for each recording.")
  @Nullable Path jobList;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  private @Nullable Progress progress;
  private final Turns turns = new Turns();
  private volatile boolean failed;

  /** A recording to work on. */
  interface Named {
    /** The file as the user wrote it. */
    String name();

    Path file();
  }

  /** What a command does with one recording. */
  interface Work<J> {
    void on(J job) throws IOException;
  }

  /** Returns the exit status. */
  <J extends Named> int run(JobFormat<J> format, Work<J> work) {
    return run(format, 1, work);
  }

  /** With more than one worker, the work must print through {@link #inTurn}. */
  <J extends Named> int run(JobFormat<J> format, int workers, Work<J> work) {
    if (files.isEmpty() == (jobList == null)) {
      throw usage(
          files.isEmpty() ? "Name a FILE, or --jobs LIST.tsv" : "Give FILE or --jobs, not both");
    }
    List<J> jobs = jobList == null ? namedJobs(format) : listedJobs(jobList, format);
    Progress shown = new Progress(spec.commandLine().getErr(), jobs.size(), System::nanoTime);
    progress = shown;
    turns.take(
        jobs,
        workers,
        job -> {
          inTurn(shown::nextFile);
          try {
            work.on(job);
          } catch (IOException e) {
            fail(job.name(), e.getMessage());
          }
          return !out().checkError();
        });
    if (out().checkError()) {
      fail("standard output", "it is closed or full");
    }
    return failed ? Main.BAD_INPUT : Main.DONE;
  }

  /** Keeps what is printed in the order of the recordings. */
  void inTurn(Runnable printing) {
    turns.say(printing);
  }

  private <J> List<J> listedJobs(Path path, JobFormat<J> format) {
    try {
      JobList<J> list = JobList.read(path, format);
      list.unknownColumns().forEach(name -> warn(path, "ignoring the column \"" + name + '"'));
      list.badRows().forEach(problem -> fail(path, problem));
      return list.jobs();
    } catch (IOException e) {
      fail(path, e.getMessage());
      return List.of();
    }
  }

  private <J> List<J> namedJobs(JobFormat<J> format) {
    List<J> jobs = new ArrayList<>();
    for (String name : files) {
      try {
        boolean isFolder = !name.isEmpty() && Files.isDirectory(Path.of(name));
        for (String file :
            isFolder ? Folders.recordingsIn(Path.of(name), this::fail) : List.of(name)) {
          jobs.add(format.job(file, Path.of(file), column -> "", Path::of));
        }
      } catch (IOException e) {
        fail(name, e.getMessage());
      } catch (InvalidPathException e) {
        fail(name, "this locale cannot spell its name; set LC_ALL=C.UTF-8, or rename it");
      }
    }
    return jobs;
  }

  AudioFile open(Named job, int channel) throws IOException {
    AudioFile audio = AudioFile.openForListening(job.file(), channel);
    audio.caution().ifPresent(caution -> warn(job.name(), caution));
    return audio;
  }

  /** Shows how far the work has got, and says whether anyone is still reading its results. */
  boolean reached(double seconds, AudioFile audio) {
    double share = seconds * audio.sampleRate() / (double) audio.length().orElse(Long.MAX_VALUE);
    if (turns.isMyTurn()) {
      inTurn(() -> Objects.requireNonNull(progress).update(share));
    }
    return !out().checkError();
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  void fail(Object file, @Nullable String cause) {
    failed = true;
    warn(file, cause);
  }

  void warn(Object file, @Nullable String cause) {
    inTurn(() -> spec.commandLine().getErr().println("strumcheck: " + file + ": " + cause));
  }

  ParameterException usage(@Nullable String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
