package org.strumcheck.lab.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.paper.DirectionModels;
import org.strumcheck.engine.paper.LinearModel;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the linear models that the engine's direction baselines load. */
@Command(name = "train-paper", description = "Fits the Fisher and SVM direction baselines.")
public final class TrainPaper implements Runnable {
  private static final String SHIPPED =
      "${sys:strumcheck.root:-.}/firmware-app/engine/src/main/resources/org/strumcheck/engine/paper/"
          + DirectionModels.RESOURCE;

  /** With fewer chords than this in a direction, the scatter of 14 MFCCs is guesswork. */
  private static final int FEWEST_CHORDS = 20;

  @Option(
      names = "--corpus",
      defaultValue = "${env:STRUMCHECK_CORPUS:-corpus}",
      description = "The recordings (default: STRUMCHECK_CORPUS).")
  private Path corpus = Path.of("");

  @Option(names = "--out", defaultValue = SHIPPED, description = "Default: the engine's resource.")
  private Path out = Path.of("");

  @Option(names = "--chords", description = "For each instrument and direction (default: 300).")
  private int chords = 300;

  @Option(names = "--seed", description = "Default: 1.")
  private long seed = 1;

  @Override
  public void run() {
    if (chords < FEWEST_CHORDS) {
      throw new IllegalArgumentException("--chords must be at least " + FEWEST_CHORDS);
    }
    List<NoteBank> banks = NoteBank.load(new Corpus(corpus), Row::trainable);
    if (banks.stream().noneMatch(NoteBank::isGuitar)) {
      throw new IllegalArgumentException(corpus + " has no guitar notes with train = yes");
    }
    Map<DirectionModels.Key, LinearModel> models = new LinkedHashMap<>();
    for (Instrument instrument : Instrument.values()) {
      List<NoteBank> own = banks.stream().filter(bank -> isOf(instrument, bank)).toList();
      System.err.println(
          instrument
              + ": "
              + (own.isEmpty()
                  ? "no notes, so it takes the guitar's models"
                  : own.stream().map(NoteBank::name).toList()));
      if (!own.isEmpty()) {
        new DirectionTraining(instrument, own, seed)
            .fit(chords)
            .forEach(
                (engine, model) -> models.put(new DirectionModels.Key(instrument, engine), model));
      }
    }
    try {
      Files.writeString(out, new DirectionModels(models).format());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + out + ": " + e, e);
    }
    System.out.println("Wrote " + out);
  }

  private static boolean isOf(Instrument instrument, NoteBank bank) {
    return instrument == Instrument.GUITAR
        ? bank.isGuitar()
        : instrument.name().equalsIgnoreCase(bank.kind());
  }
}
