package org.strumcheck.lab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.strumcheck.engine.Listener;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.ModeEngine;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.mode.FrameClassifier;
import org.strumcheck.engine.mode.ModeTracker;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.corpus.Signals;
import org.strumcheck.lab.mode.Lines;
import org.strumcheck.lab.mode.Passages;
import org.strumcheck.lab.mode.TrainModes;

/**
 * Playing modes over 1.5 s chunks, by both engines. The paper's classifier is always trained afresh
 * without the source of takes, or the guitar, that it is tested on.
 */
final class Modes {
  /** A chunk this much quieter than its take is a rest, whatever the take's label. */
  private static final double REST = 0.3;

  private static final int BASS_LINES_A_GUITAR = 3;

  @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
  private record Trial(String name, float[] audio, Mode truth, Judges judges) {}

  private record Judges(FrameClassifier frames, Classifier passages) {}

  private Modes() {}

  static void measure(Subject subject, Figures figures) {
    measure(subject, "modes, ", chosen -> ModeTracker.shipped(), figures);
  }

  /** The same with the default's classifier trained afresh too, which takes a minute. */
  static void measureLeftOut(Subject subject, Figures figures) {
    measure(subject, "modes left out, ", new Passages(subject.corpus(), 1)::train, figures);
  }

  private static void measure(
      Subject subject,
      String name,
      Function<Predicate<Row>, Classifier> passages,
      Figures figures) {
    Function<Predicate<Row>, Judges> without =
        leftOut ->
            new Judges(
                TrainModes.train(subject.corpus(), leftOut.negate(), 1),
                passages.apply(leftOut.negate()));
    for (Trial trial : trials(subject, without)) {
      for (ModeEngine engine : ModeEngine.values()) {
        String prefix = name + word(engine) + ": ";
        for (ModeChunk chunk : chunks(subject, trial, engine)) {
          int from = Analysis.samples(chunk.time());
          int length = Analysis.samples(chunk.end()) - from;
          double rest = REST * Signals.rms(trial.audio, 0, trial.audio.length);
          if (length == Analysis.samples(1.5) && Signals.rms(trial.audio, from, length) > rest) {
            score(figures, prefix, trial, chunk);
          }
        }
      }
    }
  }

  /** F is the share of hits among a mode's labels and answers taken together. */
  private static void score(Figures figures, String prefix, Trial trial, ModeChunk chunk) {
    Mode said = chunk.mode() == Mode.BOSSA ? Mode.CHORDS : chunk.mode();
    boolean right = said == trial.truth;
    String story = trial.name + " " + chunk;
    if (trial.truth == Mode.SILENCE) {
      figures.count(prefix + "noise called silence", right, story);
      return;
    }
    figures.count(prefix + word(trial.truth) + " recall", right, story);
    figures.share(prefix + word(trial.truth) + " F", right ? 1 : 0);
    if (said != Mode.SILENCE) {
      figures.share(prefix + word(said) + " F", right ? 1 : 0);
    }
  }

  private static List<Trial> trials(Subject subject, Function<Predicate<Row>, Judges> without) {
    Random random = new Random(2);
    List<Trial> trials = new ArrayList<>();
    List<Row> takes = subject.rows("takes").stream().filter(t -> !t.is("mode", "")).toList();
    for (String source : takes.stream().map(t -> t.text("source")).distinct().toList()) {
      Judges judges = without.apply(row -> row.is("source", source));
      for (Row take : takes) {
        if (take.is("source", source)) {
          float[] audio = Signals.staged(subject.corpus().audio(take), 0, random);
          trials.add(new Trial(take.text("file"), audio, TrainModes.modeOf(take), judges));
        }
      }
    }
    for (NoteBank guitar : subject.guitars()) {
      String name = NoteBank.instrumentOf(guitar.name());
      Judges judges =
          without.apply(row -> NoteBank.instrumentOf(row.text("instrument")).equals(name));
      for (int i = 0; i < BASS_LINES_A_GUITAR; i++) {
        float[] audio = Signals.staged(Lines.bass(guitar, random), 0, random);
        trials.add(new Trial(guitar.name() + " line " + i, audio, Mode.BASS, judges));
      }
    }
    for (float[] noise : subject.corpus().noises()) {
      float[] audio = Signals.staged(noise, 0, random);
      trials.add(
          new Trial(
              "noise",
              audio,
              Mode.SILENCE,
              new Judges(FrameClassifier.shipped(), ModeTracker.shipped())));
    }
    return trials;
  }

  private static List<ModeChunk> chunks(Subject subject, Trial trial, ModeEngine engine) {
    List<ModeChunk> chunks = new ArrayList<>();
    Listener listener =
        new Listener(
            Analysis.RATE,
            ListenerSettings.DEFAULTS.withModeEngine(engine),
            subject.models(),
            event -> {
              if (event instanceof ModeChunk chunk) {
                chunks.add(chunk);
              }
            });
    listener.classifyModesWith(trial.judges.frames, trial.judges.passages::chances);
    listener.hear(trial.audio, 0, trial.audio.length);
    listener.finish();
    return chunks;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
