package org.strumcheck.engine.teach;

import java.util.Collections;
import java.util.List;
import org.strumcheck.engine.chord.PitchReader;

/**
 * What one guitar adds to the pitch network's log-odds, for instance where its bass is weak.
 *
 * @param weights one for each register, lowest first
 */
public record RegisterOffsets(List<Double> weights) {
  /** Up to A#2, F#3, D4, and above: the open strings' ranges, roughly in pairs. */
  static final int REGISTERS = 4;

  private static final int LOWEST_MIDI = 39;
  private static final int SEMITONES = 8;

  public static final RegisterOffsets NONE =
      new RegisterOffsets(Collections.nCopies(REGISTERS, 0.0));

  public RegisterOffsets {
    weights = Weights.checked(weights, REGISTERS);
  }

  static int registerOf(int midi) {
    return Math.max(0, Math.min(REGISTERS - 1, (midi - LOWEST_MIDI) / SEMITONES));
  }

  public PitchReader.Pitches correct(PitchReader.Pitches heard) {
    return equals(NONE) ? heard : heard.shifted(midi -> weights.get(registerOf(midi)));
  }
}
