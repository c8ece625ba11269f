package org.strumcheck.lab.mode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.mode.Features;
import org.strumcheck.engine.mode.FrameClassifier;
import org.strumcheck.engine.mode.ModeTracker;
import org.strumcheck.engine.mode.SteadyFrames;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains both classifiers of playing modes: the paper's of frames, and the one of passages. */
@Command(name = "train-modes", description = "Trains the playing-mode classifiers.")
public final class TrainModes implements Runnable {
  private static final String RESOURCES =
      "firmware-app/engine/src/main/resources/org/strumcheck/engine/mode";
  private static final int BASS_LINES_A_GUITAR = 4;

  @Parameters(paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", description = "Default: the engine's resources.")
  private Path out = Path.of(System.getProperty("strumcheck.root", ""), RESOURCES);

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Override
  public void run() {
    try {
      Corpus corpus = new Corpus(folder);
      Files.createDirectories(out);
      Files.writeString(
          out.resolve(FrameClassifier.FILE), train(corpus, row -> true, seed).format());
      Files.writeString(
          out.resolve(ModeTracker.FILE), new Passages(corpus, seed).train(row -> true).format());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + out + ": " + e, e);
    }
    System.out.println("Wrote the models to " + out);
  }

  /** Learns from those of the chosen rows that may be trained on. */
  public static FrameClassifier train(Corpus corpus, Predicate<Row> chosen, long seed) {
    Random random = new Random(seed);
    Predicate<Row> allowed = chosen.and(Row::trainable);
    FrameClassifier model = new FrameClassifier();
    for (Row take : corpus.rows("takes")) {
      if (allowed.test(take) && !take.is("mode", "")) {
        learn(model, corpus.audio(take), modeOf(take), random);
      }
    }
    for (NoteBank guitar : NoteBank.load(corpus, allowed.and(NoteBank::isGuitar))) {
      for (int i = 0; i < BASS_LINES_A_GUITAR; i++) {
        learn(model, Lines.bass(guitar, random), Mode.BASS, random);
      }
      learn(model, Lines.melody(guitar, random), Mode.MELODY, random);
    }
    return model;
  }

  public static Mode modeOf(Row take) {
    return Mode.valueOf(take.text("mode").toUpperCase(Locale.ROOT));
  }

  private static void learn(FrameClassifier model, float[] audio, Mode mode, Random random) {
    SampleHistory history = new SampleHistory(2 * Features.FRAME);
    SteadyFrames gate = new SteadyFrames();
    Features features = new Features();
    for (float sample : Signals.staged(audio, 0, random)) {
      history.add(sample);
      if (history.end() % Features.HOP == 0) {
        gate.advance(history);
        if (gate.isSteady()) {
          features.analyse(history);
          model.learn(features, mode);
        }
      }
    }
  }
}
