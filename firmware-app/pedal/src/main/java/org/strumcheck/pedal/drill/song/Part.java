package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import org.strumcheck.pedal.song.Bar;
import org.strumcheck.pedal.song.Song;

/**
 * What is being played: the whole song, or one section of it.
 *
 * @param section counts from 1; 0 is the whole song
 * @param firstBar the index in the song of the first of {@code bars}
 */
record Part(int section, String name, int firstBar, List<Bar> bars) {

  /** The whole song, then each section that has chords, if there are several. */
  static List<Part> allOf(Song song) {
    List<Bar> bars = song.bars();
    List<Part> parts = new ArrayList<>(List.of(new Part(0, "Whole song", 0, bars)));
    int first = 0;
    for (int bar = 1; bar <= bars.size(); bar++) {
      int section = bars.get(first).section();
      if (bar == bars.size() || bars.get(bar).section() != section) {
        String name = song.sections().get(section).name();
        String label = name.isEmpty() ? "Part " + parts.size() : name;
        parts.add(new Part(parts.size(), label, first, bars.subList(first, bar)));
        first = bar;
      }
    }
    return List.copyOf(parts.size() > 2 ? parts : parts.subList(0, 1));
  }

  boolean isWhole() {
    return section == 0;
  }

  boolean holds(int songBar) {
    return songBar >= firstBar && songBar < firstBar + bars.size();
  }

  int steps() {
    List<Integer> last = bars.get(bars.size() - 1).steps();
    return last.get(last.size() - 1) - firstStep() + 1;
  }

  int firstStep() {
    return bars.get(0).steps().get(0);
  }

  /** The song's step for a count from the part's start, which goes round. */
  int step(int count) {
    return firstStep() + Math.floorMod(count, steps());
  }

  Bar bar(int count) {
    return bars.get(Math.floorMod(count, bars.size()));
  }
}
