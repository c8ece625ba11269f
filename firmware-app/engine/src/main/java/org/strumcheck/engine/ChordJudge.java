package org.strumcheck.engine;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.paper.ChordParameters;

/** A method of telling which shape a stroke played, and whether that was the target. */
interface ChordJudge {
  static ChordJudge chosenBy(ListenerSettings settings) {
    return switch (settings.chordEngine()) {
      case LEARNT ->
          new LearntChordJudge(
              settings.fretboard(),
              settings.strictness().leniency(),
              settings.adaptationInForce().guitar());
      case PAPER_PHAT -> new PaperChordJudge(ChordParameters.PHAT, settings);
      case PAPER_LPC -> new PaperChordJudge(ChordParameters.LPC, settings);
    };
  }

  /** How long after its start a stroke has to be left to ring, in samples. */
  int samplesNeeded();

  /** The position up to which the verdict rests on the input. */
  long hearsUntil(StrokeSound stroke);

  ChordReading read(StrokeSound stroke, @Nullable Target target);
}
