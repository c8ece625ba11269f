package org.strumcheck.lab.paper;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.engine.paper.DirectionEstimator;
import org.strumcheck.engine.paper.DirectionMethod;
import org.strumcheck.engine.paper.LinearModel;
import org.strumcheck.engine.paper.StrokeFeatures;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** Fits the direction paper's classifiers on chords assembled from single notes, as it does. */
final class DirectionTraining {
  static final List<DirectionMethod> METHODS =
      List.of(
          DirectionMethod.CENTROID_FISHER,
          DirectionMethod.CENTROID_SVM,
          DirectionMethod.MFCC_FISHER,
          DirectionMethod.MFCC_SVM);

  /** The paper's range of seconds between notes. */
  static final double SHORTEST_GAP = 0.011;

  static final double LONGEST_GAP = 0.055;

  /** A tracker needs about this long after the last note to know that the sweep is over. */
  static final double TAIL_SECONDS = 0.15;

  private static final int BASS_STRINGS = 4;

  private final Instrument instrument;
  private final List<NoteBank> banks;
  private final Random random;

  DirectionTraining(Instrument instrument, List<NoteBank> banks, long seed) {
    this.instrument = instrument;
    this.banks = banks;
    this.random = new Random(seed);
  }

  /** A model for each method, from this many chords in each direction. */
  Map<DirectionMethod, LinearModel> fit(int chords) {
    List<StrokeFeatures> downs =
        Stream.generate(() -> assemble(Direction.DOWN)).limit(chords).toList();
    List<StrokeFeatures> ups = Stream.generate(() -> assemble(Direction.UP)).limit(chords).toList();
    Map<DirectionMethod, LinearModel> models = new EnumMap<>(DirectionMethod.class);
    for (DirectionMethod method : METHODS) {
      double[][] down = downs.stream().map(stroke -> stroke.of(method)).toArray(double[][]::new);
      double[][] up = ups.stream().map(stroke -> stroke.of(method)).toArray(double[][]::new);
      boolean svm = method == DirectionMethod.CENTROID_SVM || method == DirectionMethod.MFCC_SVM;
      LinearModel model =
          svm ? LinearClassifiers.svm(down, up) : LinearClassifiers.fisher(down, up);
      models.put(method, LinearClassifiers.calibrated(model, down, up));
    }
    return models;
  }

  private StrokeFeatures assemble(Direction direction) {
    double gap = random.nextDouble(SHORTEST_GAP, LONGEST_GAP);
    PlainStrums.Strum strum = PlainStrums.strum(anyOf(banks), chord(), direction, gap, random);
    double seconds =
        Math.max(DirectionEstimator.CLIP_SECONDS, Collections.max(strum.onsets()) + TAIL_SECONDS);
    float[] stroke = Arrays.copyOf(strum.audio(), Analysis.samples(seconds));
    return new StrokeFeatures(Signals.staged(stroke, DirectionEstimator.LEAD_SECONDS, random));
  }

  private List<Pitch> chord() {
    List<Pitch> pitches = Fretboard.STANDARD.pitches(anyOf(TypicalMistakes.targets()));
    return instrument == Instrument.BASS
        ? pitches.stream().limit(BASS_STRINGS).map(pitch -> pitch.plus(-12)).toList()
        : pitches;
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
