package org.strumcheck.engine.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many notes a stroke has, and how fast they come (Barbancho and others, section 2.2).
 *
 * @param windows where each note enters. The first note opens the spectrogram, so it makes no peak
 *     and is always window 0; that is why equation 5 counts one note more than it finds peaks
 */
record PlayedNotes(List<Integer> windows) {
  private static final double LEAST_PEAK = 0.1;

  /** Of two peaks this many windows apart, only the higher is a note. */
  private static final int SAME_NOTE = 2;

  /** Equation 6: a gap that differs from the last by more windows than this ends the stroke. */
  private static final int MOST_UNEVENNESS = 3;

  static PlayedNotes find(double[] change) {
    List<Integer> windows = new ArrayList<>(List.of(0));
    windows.addAll(whileEvenlySpaced(selectPeaks(change)));
    return new PlayedNotes(List.copyOf(windows));
  }

  int count() {
    return windows.size();
  }

  /** Equation 7, which as printed gives seconds per note, turned over. Null for a lone note. */
  @Nullable Double notesPerSecond() {
    return count() < 2 ? null : (count() - 1) / Spectrogram.delayOf(windows.get(count() - 1));
  }

  private static List<Integer> selectPeaks(double[] f) {
    List<Integer> peaks =
        IntStream.range(1, f.length - 1)
            .filter(m -> f[m] > LEAST_PEAK && f[m] > f[m - 1] && f[m] > f[m + 1])
            .boxed()
            .toList();
    return peaks.stream()
        .filter(m -> peaks.stream().noneMatch(n -> Math.abs(n - m) <= SAME_NOTE && f[n] > f[m]))
        .toList();
  }

  /** A hand keeps its speed, so the peaks after the first uneven gap are not notes. */
  private static List<Integer> whileEvenlySpaced(List<Integer> peaks) {
    for (int n = 2; n < peaks.size(); n++) {
      int secondDifference = peaks.get(n) - 2 * peaks.get(n - 1) + peaks.get(n - 2);
      if (Math.abs(secondDifference) > MOST_UNEVENNESS) {
        return peaks.subList(0, n);
      }
    }
    return peaks;
  }
}
