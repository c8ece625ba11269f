package org.strumcheck.engine.mode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.stroke.Gesture;

/** What was struck lately, oldest first, as far as it has been decided. Times are in seconds. */
final class RecentGestures {
  /** A start fainter than this, in log-odds, may be noise until a stroke or a note confirms it. */
  private static final double CLEAR_START = 1;

  /** An event this near to a gesture's start is that gesture's. */
  private static final double SAME_MOMENT = 0.06;

  /** Log-odds. Beyond this the networks are simply sure. */
  private static final double SURE = 4;

  /** One gesture. Its pitches are MIDI numbers, and not a number until they have been heard. */
  static final class Attack {
    final double time;
    double loudestDb = Double.NEGATIVE_INFINITY;
    double lowest = Double.NaN;
    double highest = Double.NaN;
    int strokeNotes;
    private final Gesture gesture;
    private double[] noteOdds = {};
    private boolean confirmed;

    private Attack(double time, Gesture gesture) {
      this.time = time;
      this.gesture = gesture;
    }

    double strumOdds() {
      return Math.tanh(gesture.strumOdds() / SURE);
    }

    /** How likely it is that n notes or more were struck, from -1 to 1. */
    double oddsOfNote(int n) {
      return n <= noteOdds.length ? Math.tanh(noteOdds[n - 1] / SURE) : Double.NaN;
    }

    private boolean isPlayed() {
      return confirmed || gesture.startOdds() > CLEAR_START;
    }
  }

  private final List<Attack> attacks = new ArrayList<>();

  void add(double time, Gesture gesture) {
    attacks.add(new Attack(time, gesture));
  }

  /** Takes the pitches of the latest gesture. */
  void struck(Evidence pitches) {
    if (attacks.isEmpty()) {
      return;
    }
    Attack attack = attacks.get(attacks.size() - 1);
    attack.noteOdds = new double[4];
    Arrays.setAll(attack.noteOdds, i -> pitches.oddsOfNote(i + 1));
    List<Pitch> notes = pitches.notes();
    if (!notes.isEmpty()) {
      attack.lowest = notes.get(0).midi();
      attack.highest = notes.get(notes.size() - 1).midi();
    }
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
