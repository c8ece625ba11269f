package org.strumcheck.engine.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the hand crossed the strings.
 *
 * @param notesPerSecond one over the mean gap between notes; null if it could not be measured
 * @param evenness 1 when all gaps were equal, falling towards 0; null if it could not be measured
 * @param strings the numbers of the strings that sounded, thickest first; empty if unknown
 */
public record Sweep(
    int noteCount,
    @Nullable Double notesPerSecond,
    @Nullable Double evenness,
    List<Integer> strings) {

  public Sweep {
    strings = List.copyOf(strings);
  }
}
