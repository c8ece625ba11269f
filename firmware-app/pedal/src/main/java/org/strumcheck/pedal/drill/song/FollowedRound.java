package org.strumcheck.pedal.drill.song;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.pedal.song.Progression;

/** The verdicts on one round's chords, by their place in the part. */
final class FollowedRound {
  private final Part part;
  private final NavigableMap<Integer, Verdict> verdicts = new TreeMap<>();

  FollowedRound(Part part) {
    this.part = part;
  }

  /** Going back by more than a chord starts that stretch afresh. */
  private void reach(int place) {
    if (!verdicts.isEmpty() && place < verdicts.lastKey() - 1) {
      verdicts.tailMap(place, true).clear();
    }
  }

  /** A wrong chord that was then put right is flawed. */
  void add(int place, Verdict verdict) {
    reach(place);
    verdicts.merge(
        place,
        verdict,
        (before, now) -> before == Verdict.WRONG && now == Verdict.CORRECT ? Verdict.FLAWED : now);
  }

  /** The mark of the moment, which stands until the follower has had its second thoughts. */
  void pencilIn(int place, Verdict verdict) {
    reach(place);
    verdicts.put(place, verdict);
  }

  void inkFrom(FollowedRound settled, int place) {
    Verdict verdict = settled.verdicts.get(place);
    if (verdict != null) {
      verdicts.replace(place, verdict);
    }
  }

  /** By the song's steps, as far as the last that has one. */
  List<@Nullable Verdict> marks() {
    List<@Nullable Verdict> marks = new ArrayList<>();
    verdicts.forEach(
        (place, verdict) -> {
          marks.addAll(Collections.nCopies(part.step(place) - marks.size(), null));
          marks.add(verdict);
        });
    return Collections.unmodifiableList(marks);
  }

  Scorecard score(Progression song) {
    Scorecard card = new Scorecard(song, part.steps());
    verdicts.forEach(
        (place, verdict) -> {
          card.add(verdict == Verdict.CORRECT, true);
          if (place > 0) {
            card.addChange(part.step(place - 1), part.step(place), verdict);
          }
        });
    card.end();
    return card;
  }
}
