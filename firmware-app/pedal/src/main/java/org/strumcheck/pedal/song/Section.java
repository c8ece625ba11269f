package org.strumcheck.pedal.song;

import java.util.List;

/**
 * A verse, a chorus or any other part. One that is played twice is in the song twice.
 *
 * @param name empty if it has none
 */
public record Section(String name, List<Line> lines) {
  public Section {
    name = Song.fitted(name);
    lines = lines.stream().filter(line -> !line.pieces().isEmpty()).toList();
  }
}
