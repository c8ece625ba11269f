package org.strumcheck.engine.mode;

import org.strumcheck.engine.event.Mode;

/** The paper's aggregation: the bossa rule (section 6.2), then winner takes all (section 3.4). */
final class PaperVote {
  /** Bass and chords must each hold more than this share, and so less than four times it. */
  static final double BOSSA_SHARE = 0.2;

  /** The paper leaves the limit open. A frame votes if its mode is likelier than not. */
  private static final double LEAST_PROBABILITY = 0.5;

  /** A stray frame or two is not playing. */
  private static final double LEAST_STEADY_SHARE = 0.05;

  private PaperVote() {}

  static Mode of(Frames frames, int count) {
    int bass = votes(frames, count, Mode.BASS, 0);
    int chords = votes(frames, count, Mode.CHORDS, 0);
    int steady = bass + chords + votes(frames, count, Mode.MELODY, 0);
    if (steady <= LEAST_STEADY_SHARE * count) {
      return Mode.SILENCE;
    }
    if (Math.min(bass, chords) > BOSSA_SHARE * steady) {
      return Mode.BOSSA;
    }
    int sureBass = votes(frames, count, Mode.BASS, LEAST_PROBABILITY);
    int sureMelody = votes(frames, count, Mode.MELODY, LEAST_PROBABILITY);
    if (votes(frames, count, Mode.CHORDS, LEAST_PROBABILITY) > Math.max(sureBass, sureMelody)) {
      return Mode.CHORDS;
    }
    return sureBass > sureMelody ? Mode.BASS : Mode.MELODY;
  }

  private static int votes(Frames frames, int count, Mode mode, double leastProbability) {
    int votes = 0;
    for (int i = 0; i < count; i++) {
      Frames.Frame frame = frames.get(i);
      votes += frame.steady && frame.mode == mode && frame.probability > leastProbability ? 1 : 0;
    }
    return votes;
  }
}
