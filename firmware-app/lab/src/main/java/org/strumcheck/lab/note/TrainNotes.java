package org.strumcheck.lab.note;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strumcheck.engine.net.Models;
import org.strumcheck.engine.note.StrikeJudge;
import org.strumcheck.lab.corpus.Corpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the classifier behind the {@link StrikeJudge}. */
@Command(name = "train-notes", description = "Trains the classifier that finds single notes.")
public final class TrainNotes implements Runnable {
  private static final String RESOURCES =
      "firmware-app/engine/src/main/resources/org/strumcheck/engine/note";

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", description = "Default: the engine's resources.")
  private Path out = Path.of(System.getProperty("strumcheck.root", ""), RESOURCES);

  @Override
  public void run() {
    StrikeLessons lessons = new StrikeLessons(new Corpus(folder), Models.shipped());
    Path file = out.resolve(StrikeJudge.FILE);
    try {
      Files.createDirectories(out);
      Files.writeString(file, lessons.teach(origin -> true).format());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    }
    System.out.println("Wrote " + file);
  }
}
