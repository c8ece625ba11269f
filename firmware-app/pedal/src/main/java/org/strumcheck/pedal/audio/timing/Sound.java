package org.strumcheck.pedal.audio.timing;

import java.util.Collection;
import java.util.List;

/** Something to play, laid out on the input stream's timeline. */
@FunctionalInterface
public interface Sound {
  /**
   * Adds the samples that belong at {@code from} and after. Called on the output thread, ahead of
   * time, and must not wait. Blocks follow on from each other, except after a dropout.
   *
   * @param from a position in the input stream, in samples
   */
  void addTo(float[] block, long from, int sampleRate);

  static Sound together(Collection<Sound> sounds) {
    List<Sound> fixed = List.copyOf(sounds);
    return (block, from, sampleRate) -> fixed.forEach(one -> one.addTo(block, from, sampleRate));
  }
}
