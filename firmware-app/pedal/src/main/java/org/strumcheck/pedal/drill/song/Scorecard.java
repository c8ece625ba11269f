package org.strumcheck.pedal.drill.song;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.song.Progression;
import org.strumcheck.pedal.song.Step;

/** Adds up one round. */
final class Scorecard {
  /** With less of it judged, a round was skipped through, and is no fair best. */
  private static final double ENOUGH_JUDGED = 0.75;

  private static final int MOST_CHANGES = 2;

  private record Move(Step from, Step to) {}

  /** A wrong chord costs twice what a flawed one does. */
  private record Tally(int missed, int tries, int cost) {
    Tally plus(Tally other) {
      return new Tally(missed + other.missed, tries + other.tries, cost + other.cost);
    }
  }

  private final Progression song;
  private final int total;
  private final Map<Move, Tally> moves = new LinkedHashMap<>();
  private final Map<String, SongResult.Aspect> aspects = new LinkedHashMap<>();
  private int right;
  private int judged;
  private boolean played;
  private boolean reachedEnd;

  Scorecard(Progression song, int total) {
    this.song = song;
    this.total = total;
  }

  /** One chord or bar. */
  void add(boolean isRight, boolean struck) {
    judged++;
    right += isRight ? 1 : 0;
    played |= struck;
  }

  void addAspect(String name, boolean isRight) {
    aspects.merge(
        name,
        new SongResult.Aspect(name, isRight ? 1 : 0, 1),
        (a, b) -> new SongResult.Aspect(name, a.right() + b.right(), a.judged() + b.judged()));
  }

  void addChange(int fromStep, int toStep, Verdict verdict) {
    Move move = new Move(song.at(fromStep), song.at(toStep));
    if (verdict != Verdict.UNSURE && !move.from.written().equals(move.to.written())) {
      int cost = verdict == Verdict.CORRECT ? 0 : verdict == Verdict.FLAWED ? 1 : 2;
      moves.merge(move, new Tally(Math.min(1, cost), 1, cost), Tally::plus);
    }
  }

  void end() {
    reachedEnd = true;
  }

  /** A click that ran on with nobody playing has no result. */
  boolean isBlank() {
    return !played;
  }

  SongResult result(@Nullable String section, String way, @Nullable Integer best) {
    // Rounded down, so that 100% means all of it.
    int percent = 100 * right / Math.max(1, judged);
    boolean complete = reachedEnd && judged >= ENOUGH_JUDGED * total;
    return new SongResult(
        section,
        way,
        percent,
        right,
        judged,
        total,
        complete,
        best,
        complete && best != null && percent > best,
        List.copyOf(aspects.values()),
        costliest().map(move -> change(move.getKey(), move.getValue())).toList());
  }

  private static SongResult.Change change(Move move, Tally tally) {
    return new SongResult.Change(move.from.label(), move.to.label(), tally.missed, tally.tries);
  }

  /** The two chords of each costly change in turn, under the song's capo; null if none was. */
  @Nullable Progression toPractise() {
    List<Step> steps = costliest().flatMap(m -> Stream.of(m.getKey().from, m.getKey().to)).toList();
    return steps.isEmpty() ? null : new Progression(steps, song.capo());
  }

  private Stream<Map.Entry<Move, Tally>> costliest() {
    return moves.entrySet().stream()
        .filter(move -> move.getValue().cost > 0)
        .sorted(Comparator.comparingInt(move -> -move.getValue().cost))
        .limit(MOST_CHANGES);
  }
}
