package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.paper.DirectionMethod;
import org.strumcheck.engine.stroke.DirectionVotes;
import org.strumcheck.engine.stroke.Gesture;
import org.strumcheck.engine.stroke.SweepTiming;
import org.strumcheck.engine.teach.DirectionClues;

/** A method of telling a down stroke from an up stroke. It never sees a target or a pattern. */
interface DirectionFinder {
  static DirectionFinder chosenBy(
      ListenerSettings settings, DirectionVotes votes, SampleHistory history, InputFlaws flaws) {
    Instrument instrument = settings.instrument();
    return switch (settings.directionEngine()) {
      case LEARNT -> new LearntDirectionFinder(votes, history, flaws, settings);
      case CENTROID_FISHER -> new PaperDirectionFinder(DirectionMethod.CENTROID_FISHER, instrument);
      case CENTROID_SVM -> new PaperDirectionFinder(DirectionMethod.CENTROID_SVM, instrument);
      case MFCC_FISHER -> new PaperDirectionFinder(DirectionMethod.MFCC_FISHER, instrument);
      case MFCC_SVM -> new PaperDirectionFinder(DirectionMethod.MFCC_SVM, instrument);
    };
  }

  /** How the hand moved. */
  record Movement(Direction direction, double confidence) {}

  /**
   * All that a method can say of a whole stroke.
   *
   * @param clues null from a method that cannot be taught
   */
  record Finding(Movement movement, Sweep sweep, @Nullable DirectionClues clues) {
    Finding(Movement movement, Sweep sweep) {
      this(movement, sweep, null);
    }
  }

  /** How long after its start a stroke has to be left to ring, in samples. */
  int samplesNeeded();

  /** Null unless the first strings have made it clear. */
  @Nullable Movement early(Gesture gesture);

  /**
   * The sweep and its timing are as the pitch network heard them, for a method with none of its
   * own.
   */
  Finding whole(Gesture gesture, StrokeSound stroke, Sweep sweep, SweepTiming timing);
}
