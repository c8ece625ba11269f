package org.strumcheck.lab.measure;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ChordReading;
import org.strumcheck.engine.chord.HeardChord;
import org.strumcheck.engine.chord.JudgeCosts;
import org.strumcheck.engine.chord.Leniency;
import org.strumcheck.engine.chord.PitchReader;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

/**
 * A stroke that has been heard, and what the judge should make of it.
 *
 * @param part trials of one guitar or take share it, and so stay on one side of a split
 * @param played null where only the chord's name is known
 */
record JudgeTrial(
    Kind kind, String part, PitchReader.Pitches pitches, Target target, @Nullable Shape played) {
  /** A false red costs the most. */
  private static final double RED_ON_A_RIGHT_CHORD = -3;

  enum Kind {
    ASSEMBLED_RIGHT,
    ASSEMBLED_MISTAKE,
    REAL_RIGHT,
    REAL_MISTAKE,
    NAMED_RIGHT,
    NAMED_DEAD_STRING,
    NAMED_NEIGHBOUR
  }

  /** 1 for the right answer, 0 for a harmless miss, and less for one that misleads. */
  double score(JudgeCosts costs) {
    boolean coached = kind == Kind.NAMED_RIGHT || kind == Kind.NAMED_DEAD_STRING;
    Leniency leniency = coached ? Leniency.SLIPS : Leniency.NONE;
    ChordReading reading =
        new HeardChord(pitches, Fretboard.STANDARD, leniency, costs).read(target);
    Verdict verdict = Objects.requireNonNull(reading.judgement()).verdict();
    return switch (kind) {
      case ASSEMBLED_RIGHT, REAL_RIGHT, NAMED_RIGHT ->
          verdict == Verdict.CORRECT ? 1 : verdict == Verdict.WRONG ? RED_ON_A_RIGHT_CHORD : 0;
      case ASSEMBLED_MISTAKE, REAL_MISTAKE ->
          verdict != Verdict.UNSURE
                  && Fingerings.soundAlike(reading.shape(), Objects.requireNonNull(played))
              ? 1
              : 0;
      case NAMED_DEAD_STRING -> verdict == Verdict.FLAWED ? 1 : 0;
      case NAMED_NEIGHBOUR -> verdict == Verdict.WRONG ? 1 : verdict == Verdict.CORRECT ? -1 : 0;
    };
  }

  /** Whether the network by itself heard the very pitches that were played. */
  boolean isHeardExactly() {
    return played != null
        && Set.copyOf(pitches.plainest().notes())
            .equals(Set.copyOf(Fretboard.STANDARD.pitches(played)));
  }
}
