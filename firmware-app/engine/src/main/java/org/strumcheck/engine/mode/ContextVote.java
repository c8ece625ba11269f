package org.strumcheck.engine.mode;

import org.strumcheck.engine.event.Mode;
import org.strumcheck.engine.music.Instrument;

/** Mends the faults that the paper lists in its section 6, by weighing a chunk with the last. */
final class ContextVote {
  private static final double LEAST_PLAYED_SHARE = 0.1;

  /** Log-odds a frame, in favour of staying with chords, or with single notes. */
  private static final double HABIT = 1.25;

  /** Log-odds of a chord. A bass line is one string at a time, where a low solo rings over. */
  private static final double ONE_STRING = -1.5;

  /** MIDI number of A3. A bass line that is under way may climb this far. */
  private static final int WALKING_TOP = 57;

  /** A melody becomes a bass line at once if it keeps to A2 and below. */
  private static final int DEEP = 45;

  /** Otherwise it has to stay low for this many seconds. Anything shorter is a dip. */
  private static final double LONGEST_DIP = 3.5;

  /** A chunk's top pitch is taken at this share of its frames: above lie harmonics and slips. */
  private static final double TOP = 0.85;

  private final RecentGestures attacks;
  private final ChunkSums tally = new ChunkSums();
  private Mode previous = Mode.SILENCE;
  private double lowSeconds;

  ContextVote(RecentGestures attacks) {
    this.attacks = attacks;
  }

  /** For a vote that must leave no trace. */
  ContextVote copy() {
    ContextVote copy = new ContextVote(attacks);
    copy.previous = previous;
    copy.lowSeconds = lowSeconds;
    return copy;
  }

  Mode of(Frames frames, int count, double seconds, Instrument instrument) {
    boolean sustains = instrument == Instrument.VIOLIN || instrument == Instrument.ORGAN;
    tally.clear();
    for (int i = 0; i < count; i++) {
      tally.add(frames.get(i), attacks.at(frames.get(i).time), sustains);
    }
    lowSeconds = isLow() ? lowSeconds + seconds : 0;
    if (tally.played() <= LEAST_PLAYED_SHARE * count) {
      previous = Mode.SILENCE;
    } else if (instrument == Instrument.BASS) {
      previous = Mode.BASS;
    } else if (tally.hasVotes()) {
      previous = playing();
    }
    return previous;
  }

  private boolean isLow() {
    return tally.hasPitch()
        && tally.pitchAt(TOP) <= ChunkSums.BASS_TOP
        && tally.meanChordOdds() < ONE_STRING;
  }

  private Mode playing() {
    if (tally.isBossa()) {
      return Mode.BOSSA;
    }
    double habit =
        switch (previous) {
          case CHORDS, BOSSA -> HABIT;
          case BASS, MELODY -> -HABIT;
          case SILENCE -> 0;
        };
    if (tally.meanChordOdds() + habit > ChunkSums.CHORDAL) {
      return Mode.CHORDS;
    }
    boolean bass =
        switch (previous) {
          case BASS ->
              tally.pitchAt(0.5) <= ChunkSums.BASS_TOP && tally.pitchAt(TOP) <= WALKING_TOP;
          case MELODY -> isLow() && (lowSeconds > LONGEST_DIP || tally.pitchAt(TOP) <= DEEP);
          case CHORDS, BOSSA, SILENCE -> isLow();
        };
    return bass ? Mode.BASS : Mode.MELODY;
  }
}
