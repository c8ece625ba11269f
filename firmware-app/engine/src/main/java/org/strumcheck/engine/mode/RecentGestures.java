package org.strumcheck.engine.mode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.stroke.Gesture;

/** What was struck lately, oldest first, as far as it has been decided. Times are in seconds. */
final class RecentGestures {
  /** A start fainter than this, in log-odds, may be noise until a stroke or a note confirms it. */
  private static final double CLEAR_START = 1;

  /** An event this near to a gesture's start is that gesture's. */
  private static final double SAME_MOMENT = 0.06;

  /** Log-odds of a chord. Two notes may be a double stop in a solo; three seldom are. */
  private static final double FULL_STROKE = 3;

  private static final double THIN_STROKE = 1;
  private static final double MOST_FROM_TRACKER = 1.5;

  /** One gesture. */
  static final class Attack {
    final double time;
    double loudestDb = Double.NEGATIVE_INFINITY;
    private final Gesture gesture;
    private boolean confirmed;
    private int strokeNotes;

    private Attack(double time, Gesture gesture) {
      this.time = time;
      this.gesture = gesture;
    }

    boolean isChord() {
      return strokeNotes >= 2;
    }

    boolean isFullChord() {
      return strokeNotes > 2;
    }

    double chordOdds() {
      if (isChord()) {
        return isFullChord() ? FULL_STROKE : THIN_STROKE;
      }
      return Math.max(-MOST_FROM_TRACKER, Math.min(MOST_FROM_TRACKER, gesture.strumOdds()));
    }

    private boolean isPlayed() {
      return confirmed || gesture.startOdds() > CLEAR_START;
    }
  }

  private final List<Attack> attacks = new ArrayList<>();

  void add(double time, Gesture gesture) {
    attacks.add(new Attack(time, gesture));
  }

  void heard(Event event) {
    if (!(event instanceof Stroke || event instanceof Note)) {
      return;
    }
    for (int i = 0; i < attacks.size(); i++) {
      Attack attack = attacks.get(i);
      if (Math.abs(attack.time - event.time()) < SAME_MOMENT) {
        attack.confirmed = true;
        if (event instanceof Stroke stroke) {
          attack.confirmed = stroke.chord() != null;
          attack.strokeNotes = stroke.sweep().noteCount();
        }
      }
    }
  }

  /** The latest attack up to that time. */
  @Nullable Attack at(double time) {
    for (int i = attacks.size() - 1; i >= 0; i--) {
      if (attacks.get(i).time <= time && attacks.get(i).isPlayed()) {
        return attacks.get(i);
      }
    }
    return null;
  }

  void forgetBefore(double time) {
    while (!attacks.isEmpty() && attacks.get(0).time < time) {
      attacks.remove(0);
    }
  }
}
