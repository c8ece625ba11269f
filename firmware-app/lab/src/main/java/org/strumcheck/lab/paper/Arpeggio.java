package org.strumcheck.lab.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;
import org.strumcheck.engine.paper.DirectionEstimator;
import org.strumcheck.engine.paper.StrokeFeatures;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.PlainStrums;
import org.strumcheck.lab.corpus.Signals;

/** A chord assembled as the stroke paper does, with the paper's features of it. */
@SuppressWarnings("ArrayRecordComponent") // Audio is too large to copy or box.
record Arpeggio(Direction direction, List<Double> onsets, float[] audio, StrokeFeatures features) {
  /** The three inputs that the paper gives its classifiers. */
  enum Features {
    KNOWN_DELAYS("Centroids, known delays"),
    ESTIMATED_DELAYS("Centroids, estimated delays"),
    MFCC("MFCC");

    final String title;

    Features(String title) {
      this.title = title;
    }
  }

  /** Lets our tracker wait out the sweep. The paper's features see a shorter clip. */
  private static final double RING_SECONDS = 0.45;

  /** Down and up in turn. Each starts {@link Signals#LEAD} seconds into its audio. */
  static List<Arpeggio> assemble(NoteBank bank, int count, Random random) {
    List<Arpeggio> chords = new ArrayList<>();
    List<Shape> shapes = TypicalMistakes.targets();
    for (int i = 0; i < count; i++) {
      Direction direction = i % 2 == 0 ? Direction.DOWN : Direction.UP;
      List<Pitch> pitches = Fretboard.STANDARD.pitches(shapes.get(i / 2 % shapes.size()));
      double gap = random.nextDouble(DirectionTraining.SHORTEST_GAP, DirectionTraining.LONGEST_GAP);
      PlainStrums.Strum strum = PlainStrums.strum(bank, pitches, direction, gap, random);
      double last = Collections.max(strum.onsets());
      float[] audio =
          Signals.staged(Bench.clip(strum.audio(), 0, last + RING_SECONDS), Signals.LEAD, random);
      double seconds =
          Math.max(DirectionEstimator.CLIP_SECONDS, last + DirectionTraining.TAIL_SECONDS);
      float[] clip =
          Bench.clip(audio, Signals.LEAD - DirectionEstimator.LEAD_SECONDS, Signals.LEAD + seconds);
      chords.add(new Arpeggio(direction, strum.onsets(), audio, new StrokeFeatures(clip)));
    }
    return chords;
  }

  double[] of(Features kind) {
    return switch (kind) {
      case KNOWN_DELAYS ->
          features.centroidsWithKnownDelays(
              onsets.stream().map(at -> at + DirectionEstimator.LEAD_SECONDS).toList());
      case ESTIMATED_DELAYS -> features.centroidsWithEstimatedDelays();
      case MFCC -> features.mfccs();
    };
  }

  /** The paper's equation 9. */
  double countError(int count) {
    return Math.abs(count - onsets.size()) / (double) onsets.size();
  }

  /** The relative error of the mean delay between notes. It is 1 at most, and if there is none. */
  double delayError(@Nullable Double notesPerSecond) {
    double delay = (Collections.max(onsets) - onsets.get(0)) / (onsets.size() - 1);
    return notesPerSecond == null ? 1 : Math.min(1, Math.abs(1 / notesPerSecond - delay) / delay);
  }
}
