package org.strumcheck.lab.mode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.mode.ContextVote;
import org.strumcheck.engine.mode.FrameClassifier;
import org.strumcheck.engine.mode.ModeTracker;
import org.strumcheck.engine.mode.Passage;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Sample;
import org.strumcheck.lab.learn.ClassifierTrainer;
import org.strumcheck.lab.learn.ClassifierTrainer.Labelled;
import org.strumcheck.lab.scene.Parts;
import org.strumcheck.lab.scene.SeededRandom;

/** Chunks of known mode, heard once, from which classifiers are trained with any part left out. */
public final class Passages {
  private static final int MADE_A_MODE = 14;
  private static final int MODELLED_GUITARS = 2;

  /** A take is cut once for every so many seconds of it. */
  private static final double SECONDS_A_CUT = 3;

  /** What the examples of a made part are filed under, in place of a take's row. */
  private static final String INSTRUMENT = "instrument";

  private record Part(Row origin, Mode mode, Function<SeededRandom, float[]> audio) {}

  @SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
  private record Heard(Row origin, Mode mode, double[] features) {}

  private final List<Heard> heard;

  /** Only rows that are marked for training are read. */
  public Passages(Corpus corpus, long seed) {
    List<Part> parts = parts(corpus, seed);
    heard =
        IntStream.range(0, parts.size())
            .parallel()
            .mapToObj(i -> hear(parts.get(i), new SeededRandom((seed << 32) + i)))
            .flatMap(List::stream)
            .toList();
  }

  private static List<Part> parts(Corpus corpus, long seed) {
    Parts maker = new Parts(corpus, seed);
    List<Part> parts = new ArrayList<>();
    for (Row take : corpus.rows("takes")) {
      if (take.trainable() && !take.is("mode", "")) {
        Sample sample = new Sample(corpus.audio(take));
        int length = corpus.audio(take).length;
        for (int i = 0; i < Analysis.seconds(length) / SECONDS_A_CUT; i++) {
          parts.add(new Part(take, TrainModes.modeOf(take), r -> maker.cut(sample, length, r)));
        }
      }
    }
    List<NoteBank> guitars =
        new ArrayList<>(NoteBank.load(corpus, note -> note.trainable() && NoteBank.isGuitar(note)));
    for (int i = 0; i < MODELLED_GUITARS; i++) {
      guitars.add(Parts.modelledGuitar(new SeededRandom(seed + i)));
    }
    for (NoteBank guitar : guitars) {
      Row origin = new Row(Map.of(INSTRUMENT, guitar.name()));
      for (Mode mode : List.of(Mode.BASS, Mode.BASS, Mode.MELODY, Mode.CHORDS)) {
        for (int i = 0; i < (mode == Mode.CHORDS ? MADE_A_MODE / 3 : MADE_A_MODE); i++) {
          parts.add(new Part(origin, mode, random -> maker.made(mode, guitar, random)));
        }
      }
    }
    return parts;
  }

  private static List<Heard> hear(Part part, SeededRandom random) {
    List<Heard> chunks = new ArrayList<>();
    Listener listener = new Listener(Analysis.RATE, ListenerSettings.DEFAULTS, event -> {});
    listener.setModeChunks(random.chance(0.6) ? ModeTracker.USUAL_CHUNK : random.between(1, 3), 0);
    listener.classifyModesWith(
        FrameClassifier.shipped(),
        features -> {
          chunks.add(new Heard(part.origin, part.mode, features));
          return new double[] {1, 1, 1};
        });
    float[] audio = part.audio.apply(random);
    listener.hear(audio, 0, audio.length);
    return chunks;
  }

  /**
   * Learns from the chosen takes and guitars, with each mode as likely as the others beforehand.
   */
  public Classifier train(Predicate<Row> chosen) {
    List<Heard> allowed = heard.stream().filter(chunk -> chosen.test(chunk.origin)).toList();
    Map<Mode, Long> counts =
        allowed.stream().collect(Collectors.groupingBy(Heard::mode, Collectors.counting()));
    List<Labelled> examples = new ArrayList<>();
    for (Heard chunk : allowed) {
      String label = ContextVote.LABELS.get(FrameClassifier.MODES.indexOf(chunk.mode));
      examples.add(new Labelled(chunk.features, label, 1.0 / counts.getOrDefault(chunk.mode, 1L)));
    }
    return ClassifierTrainer.USUAL.train(Passage.FEATURES, ContextVote.LABELS, examples);
  }
}
