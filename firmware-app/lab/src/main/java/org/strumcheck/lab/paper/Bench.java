package org.strumcheck.lab.paper;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.net.Models;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.measure.MeasureCommand;
import org.strumcheck.lab.measure.Subject;
import org.strumcheck.lab.train.TrainCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that the experiments share: a corpus, and which of our models stand beside it. */
final class Bench {
  @Parameters(index = "0", paramLabel = "CORPUS", description = "The corpus's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--left-out",
      paramLabel = "DIR",
      description =
          "Use models that never heard the guitar or take, not the shipped ones."
              + " They are trained into DIR unless they are there.")
  private @Nullable Path folds;

  List<Subject> subjects() {
    Corpus corpus = new Corpus(folder);
    return folds == null
        ? List.of(new Subject(Models.shipped(), corpus, row -> true, "shipped"))
        : MeasureCommand.leftOut(corpus, folds, TrainCommand.progress());
  }

  String whichModels() {
    return folds == null
        ? "Ours: the shipped models, which were trained on most of these notes and takes."
            + " Use --left-out for a fair comparison."
        : "Ours: models that never heard the instrument or take under test.";
  }

  String plotNote() {
    return folds == null
        ? "Assembled chords. Ours was trained on these guitars; the thesis's methods were not."
        : "The 66 fingerings, assembled from single notes, with each guitar left out.";
  }

  /** Whether two fingerings have the same pitches, which no listener can tell apart. */
  static boolean soundAlike(@Nullable Shape heard, Shape played) {
    return heard != null
        && Set.copyOf(Fretboard.STANDARD.pitches(heard))
            .equals(Set.copyOf(Fretboard.STANDARD.pitches(played)));
  }

  /** The samples from one time to another, in seconds, as far as there are any. */
  static float[] clip(float[] audio, double from, double to) {
    return Arrays.copyOfRange(
        audio, Math.max(0, Analysis.samples(from)), Math.min(audio.length, Analysis.samples(to)));
  }
}
