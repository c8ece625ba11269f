package org.strumcheck.pedal.song;

import java.util.List;

/**
 * One bar of a song.
 *
 * @param section its index in {@link Song#sections()}
 * @param steps indexes into {@link Song#progression()}, which share the bar equally: three beats of
 *     one chord and one of the next are {@code 4, 4, 4, 5}
 */
public record Bar(int section, List<Integer> steps) {
  public Bar {
    steps = List.copyOf(steps);
  }
}
