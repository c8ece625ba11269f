package org.strumcheck.pedal.follow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;

/**
 * Gives each chord that was played one result. It waits until the follower has had its second
 * thoughts, and counts only the strokes that were judged at the place where they turned out to be.
 */
final class Ledger {
  /** A stroke's place is settled once the player has made this many more changes. */
  private static final int CHANGES_TO_SETTLE = 2;

  /** Enough to sum a chord up. */
  private static final int MOST_STROKES = 32;

  private record Entry(Position shown, double time, Judgement judgement) {}

  private final Consumer<PlayedChord> results;
  private final Deque<Entry> unsettled = new ArrayDeque<>();
  private final List<Entry> strokes = new ArrayList<>();
  private List<Position> trail = List.of();
  private @Nullable Position current;
  private boolean changedInto;
  private boolean reported;

  Ledger(Consumer<PlayedChord> results) {
    this.results = results;
  }

  /** The trail ends with this stroke's position. */
  void add(double time, Judgement judgement, List<Position> latest) {
    trail = latest;
    unsettled.addLast(new Entry(trail.get(trail.size() - 1), time, judgement));
    while (unsettled.size() == Follower.HINDSIGHT || changesAhead() >= CHANGES_TO_SETTLE) {
      settleOldest();
    }
    if (!hindsight().get(0).equals(current)) {
      report();
    }
  }

  /** The playing has stopped, so nothing more will be learnt of it. */
  void settle() {
    while (!unsettled.isEmpty()) {
      settleOldest();
    }
    report();
  }

  private List<Position> hindsight() {
    return trail.subList(trail.size() - unsettled.size(), trail.size());
  }

  private long changesAhead() {
    List<Position> ahead = hindsight();
    return IntStream.range(1, ahead.size())
        .filter(i -> !ahead.get(i).equals(ahead.get(i - 1)))
        .count();
  }

  private void settleOldest() {
    Position position = hindsight().get(0);
    Entry entry = unsettled.removeFirst();
    if (!position.equals(current)) {
      report();
      changedInto = new Position(position.step() - 1, true).equals(current);
      current = position;
      reported = false;
    }
    if (entry.shown.equals(position)
        && entry.judgement.verdict() != Verdict.UNSURE
        && !reported
        && strokes.size() < MOST_STROKES) {
      strokes.add(entry);
    }
  }

  private void report() {
    if (current != null && !strokes.isEmpty()) {
      results.accept(new PlayedChord(current.step(), changedInto, strokes.get(0).time, typical()));
      strokes.clear();
      reported = true;
    }
  }

  /**
   * The commonest judgement among the strokes with the median verdict. A tie goes to the player.
   */
  private Judgement typical() {
    List<Judgement> ranked =
        strokes.stream()
            .map(Entry::judgement)
            .sorted(Comparator.comparing(Judgement::verdict))
            .toList();
    Verdict median = ranked.get((ranked.size() - 1) / 2).verdict();
    List<Judgement> alike = ranked.stream().filter(one -> one.verdict() == median).toList();
    return Collections.max(
        alike, Comparator.comparingInt(one -> Collections.frequency(alike, one)));
  }
}
