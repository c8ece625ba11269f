package org.strumcheck.lab.touch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.lab.corpus.Corpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the classifiers of {@link Touch}. */
@Command(
    name = "train-touch",
    description = "Trains the classifiers of mutes, buzz, slap, dead strings, bow and pedal.")
public final class TrainTouch implements Runnable {
  private static final String RESOURCES =
      "firmware-app/engine/src/main/resources/org/strumcheck/engine/tone";

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", description = "Default: the engine's resources.")
  private Path out = Path.of(System.getProperty("strumcheck.root", ""), RESOURCES);

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Override
  public void run() {
    Lessons lessons = Lessons.from(new Corpus(folder), seed);
    for (Map.Entry<Touch, Classifier> taught : lessons.teach(instrument -> true).entrySet()) {
      Path file = out.resolve(taught.getKey().file());
      try {
        Files.createDirectories(out);
        Files.writeString(file, taught.getValue().format());
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
      }
      System.out.println("Wrote " + file + " from " + lessons.census(taught.getKey()));
    }
  }
}
