package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one round went. What the pedal was unsure of is in none of the counts.
 *
 * @param section null for the whole song
 * @param way "follow me", "in time" or "in time, slowed"; each has its own best
 * @param right chords when following, and bars in time, out of {@code judged}
 * @param total how many there are in the song or section
 * @param complete whether enough was played for it to count towards the best
 * @param best the best percentage before this round, if there is one
 * @param aspects in time, the bars that were right in each respect
 * @param costliest up to two, the worst first
 */
public record SongResult(
    @Nullable String section,
    String way,
    int percent,
    int right,
    int judged,
    int total,
    boolean complete,
    @Nullable Integer best,
    boolean newBest,
    List<Aspect> aspects,
    List<Change> costliest) {

  /** "Chords", "Timing" or "Direction". */
  public record Aspect(String name, int right, int judged) {}

  /** A change of chord, and how often it was not clean. */
  public record Change(String from, String to, int missed, int tries) {}

  boolean isClean() {
    return complete && right == judged;
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Last round: %d%% right, %d of %d %s"
            .formatted(percent, right, judged, aspects.isEmpty() ? "chords" : "bars"));
    for (Change change : costliest) {
      lines.add(
          "%s to %s: %d of %d missed"
              .formatted(change.from, change.to, change.missed, change.tries));
    }
    return lines;
  }
}
