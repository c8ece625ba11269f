package org.strumcheck.pedal.drill.chord;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Pick;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.pedal.drill.chord.StringMark.Kind;

/**
 * Follows a player who picks a shape's strings from the lowest up, and marks each. Pitches say
 * where the pick is, so any string may be tried again. A place counts the shape's sounding strings
 * from 0.
 */
public final class PickedStrings {
  /**
   * A finger is seldom further than this many frets from its place, unless it is off the string.
   */
  private static final int FURTHEST_FRETS = 3;

  /** A thud this far below the last ringing string is the hand shifting: 26 dB. */
  private static final double FAINTEST_THUD = 0.05;

  /** Seconds between two analyses' times for one attack. */
  private static final double SAME_ATTACK = 0.1;

  /** Nobody picks this many strings a second one by one. */
  private static final double STRUMMING = 10;

  /** A pick that comes within this many of the last gaps goes on; to try again takes a pause. */
  private static final double STRIDE = 1.35;

  /** Seconds, until the player's own pace is known. */
  private static final double USUAL_GAP = 0.9;

  private static final int TWELFTH = 19;
  private static final int STRUMMED = 4;
  private static final int OCTAVE = 12;
  private static final int NOWHERE = -1;

  private final Shape shape;
  private final Fretboard fretboard;
  private final StringMark[] marks;
  private final double[] pickedAt;
  private int last = NOWHERE;
  private double gap = USUAL_GAP;
  private double ringingLevel;
  private double answeredUntil = Double.NEGATIVE_INFINITY;

  public PickedStrings(Shape shape, Fretboard fretboard) {
    this.shape = shape;
    this.fretboard = fretboard;
    marks =
        shape.soundingStrings().stream()
            .map(string -> new StringMark(string, Kind.WAITING, null))
            .toArray(StringMark[]::new);
    pickedAt = new double[marks.length];
  }

  /** From the lowest string. */
  public List<StringMark> marks() {
    return List.of(marks);
  }

  /** The string that was picked last; null before the first. */
  @Nullable StringMark latest() {
    return last == NOWHERE ? null : marks[last];
  }

  public void heard(Event event) {
    if (event instanceof Pick pick && pick.time() > answeredUntil && marks.length > 0) {
      answeredUntil = pick.time() + SAME_ATTACK;
      picked(pick);
    } else if (event instanceof DeadString dead && dead.time() > answeredUntil) {
      // A thud that made no pick. One that did has been dealt with, a quarter of a second sooner.
      thudded(dead.time());
    } else if (event instanceof Note note && note.techniques().contains(Technique.BUZZ)) {
      buzzed(note);
    } else if (event instanceof Stroke stroke && isStrum(stroke)) {
      answeredUntil = stroke.decidedAt();
      forgetSince(stroke.time() - SAME_ATTACK);
    }
  }

  private static boolean isStrum(Stroke stroke) {
    Double speed = stroke.sweep().notesPerSecond();
    return stroke.sweep().noteCount() >= STRUMMED && speed != null && speed > STRUMMING;
  }

  /** A strum's attack may already have been taken for a pick. */
  private void forgetSince(double time) {
    for (int place = 0; place < marks.length; place++) {
      if (pickedAt[place] >= time) {
        mark(place, Kind.WAITING, null);
        last = Math.min(last, place - 1);
      }
    }
  }

  private void picked(Pick pick) {
    Double midi = pick.midi();
    if (midi != null && rang((int) Math.round(midi), pick.time())) {
      ringingLevel = pick.level();
    } else if (pick.level() > FAINTEST_THUD * ringingLevel) {
      thudded(pick.time());
    }
  }

  /** False if no string could have made this note. */
  private boolean rang(int midi, double time) {
    int next = (last + 1) % marks.length;
    int right = placeOf(midi, next);
    boolean goesOn = isInStride(time) && next > last && couldPlay(midi, next);
    if (right != NOWHERE && !(goesOn && right <= last)) {
      moveTo(right, time);
      mark(right, Kind.RINGING, null);
      return true;
    }
    int wrong = goesOn ? next : misfrettedPlace(midi, next);
    if (wrong != NOWHERE) {
      moveTo(wrong, time);
      mark(wrong, Kind.WRONG_FRET, fretOf(midi, wrong));
    }
    return wrong != NOWHERE;
  }

  /**
   * A string's lowest partial may be hidden by one that rings, so an octave's error is let pass.
   */
  private int placeOf(int midi, int next) {
    for (int place : new int[] {next, last, next + 1}) {
      if (place >= 0 && place < marks.length && fretsOff(midi, place) == 0) {
        return place;
      }
    }
    if (Math.abs(fretsOff(midi, next)) == OCTAVE && fretsOff(midi, 0) != 0) {
      return next;
    }
    for (int place = 0; place < marks.length; place++) {
      if (fretsOff(midi, place) == 0) {
        return place;
      }
    }
    return fretsOff(midi, next) == TWELFTH ? next : NOWHERE;
  }

  private boolean isInStride(double time) {
    return last != NOWHERE && time - pickedAt[last] < STRIDE * gap;
  }

  /** The next string, unless one that was at fault is nearer. */
  private int misfrettedPlace(int midi, int next) {
    int nearest = couldPlay(midi, next) ? next : NOWHERE;
    for (int place = 0; place < marks.length; place++) {
      boolean nearer =
          nearest == NOWHERE || Math.abs(fretsOff(midi, place)) < Math.abs(fretsOff(midi, nearest));
      if (marks[place].needsMending() && couldPlay(midi, place) && nearer) {
        nearest = place;
      }
    }
    return nearest;
  }

  private boolean couldPlay(int midi, int place) {
    int fret = fretOf(midi, place);
    return fret == 0 || (fret > 0 && Math.abs(fretsOff(midi, place)) <= FURTHEST_FRETS);
  }

  /**
   * A thud has no pitch to say where it was. After a pause at a dead string it is another try, so
   * that mending one string does not blame the next. After the last, it is a hand damping.
   */
  private void thudded(double time) {
    boolean again = last != NOWHERE && marks[last].kind() == Kind.DEAD && !isInStride(time);
    if (!again && last + 1 < marks.length) {
      moveTo(last + 1, time);
      mark(last, Kind.DEAD, null);
    }
  }

  /** One string that was passed in silence is dead, and so are all that follow a thud. */
  private void moveTo(int place, double time) {
    boolean crossed = last != NOWHERE && (place == last + 2 || marks[last].kind() == Kind.DEAD);
    for (int passed = last + 1; crossed && passed < place; passed++) {
      if (marks[passed].kind() == Kind.WAITING) {
        mark(passed, Kind.DEAD, null);
      }
    }
    if (last != NOWHERE && place == last + 1) {
      gap = Math.min(USUAL_GAP, time - pickedAt[last]);
    }
    last = place;
    pickedAt[place] = time;
  }

  private void buzzed(Note note) {
    for (int place = 0; place < marks.length; place++) {
      if (marks[place].kind() == Kind.RINGING
          && Math.abs(note.time() - pickedAt[place]) < SAME_ATTACK) {
        mark(place, Kind.BUZZING, null);
      }
    }
  }

  private void mark(int place, Kind kind, @Nullable Integer fret) {
    marks[place] = new StringMark(marks[place].string(), kind, fret);
  }

  private int fretOf(int midi, int place) {
    return midi - fretboard.pitch(marks[place].string(), 0).midi();
  }

  private int fretsOff(int midi, int place) {
    return fretOf(midi, place) - shape.fret(marks[place].string());
  }

  /** The string to pick now: the one just found at fault, the next unheard, or any left to mend. */
  @Nullable StringMark due() {
    if (last != NOWHERE && marks[last].needsMending()) {
      return marks[last];
    }
    return Arrays.stream(marks, last + 1, marks.length)
        .filter(mark -> mark.kind() == Kind.WAITING)
        .findFirst()
        .or(() -> Arrays.stream(marks).filter(mark -> mark.kind() != Kind.RINGING).findFirst())
        .orElse(null);
  }
}
