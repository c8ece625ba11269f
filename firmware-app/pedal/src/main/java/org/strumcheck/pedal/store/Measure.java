package org.strumcheck.pedal.store;

import java.util.function.ObjDoubleConsumer;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;

/** Something that the history counts. A part that does not apply is empty. */
public record Measure(Kind kind, String chord, String detail) {
  static final Measure TIMING = new Measure(Kind.TIMING, "", "");
  static final Measure SECONDS = new Measure(Kind.SECONDS, "", "");

  /** Stored by name. */
  public enum Kind {
    /** 1 for a clean stroke of the chord, and 0 for any other. */
    STROKE,
    /** The same for the first stroke after a change. The detail is the chord before. */
    CHANGE,
    /** 1 for each fault or slip, as with the next two. The detail is the string's number. */
    MUTED,
    EXTRA,
    WRONG_FRET,
    /** The changes in one minute. The detail is the other chord. */
    MINUTE,
    /** The same from before schema 7, when only clean changes counted. */
    OLD_MINUTE,
    /** Milliseconds after the beat. */
    TIMING,
    /** Time spent playing. */
    SECONDS,
    /** The percentage right in a whole song. The chord is its title, and the detail the way. */
    SONG;

    boolean isFault() {
      return this == MUTED || this == EXTRA || this == WRONG_FRET;
    }
  }

  /** Hands over each value that some practice adds. */
  static void take(Practice practice, ObjDoubleConsumer<Measure> values) {
    if (practice instanceof Practice.Judged stroke && stroke.verdict() != Verdict.UNSURE) {
      int clean = stroke.verdict() == Verdict.CORRECT ? 1 : 0;
      values.accept(new Measure(Kind.STROKE, stroke.chord(), ""), clean);
      String before = stroke.before();
      if (before != null && !before.equals(stroke.chord())) {
        values.accept(new Measure(Kind.CHANGE, stroke.chord(), before), clean);
      }
      for (Fault fault : stroke.faults()) {
        values.accept(new Measure(kindOf(fault), stroke.chord(), "" + fault.string()), 1);
      }
    } else if (practice instanceof Practice.Timed timed && Double.isFinite(timed.offsetMillis())) {
      values.accept(TIMING, timed.offsetMillis());
    } else if (practice instanceof Practice.Minute minute) {
      values.accept(of(minute), minute.changes());
    } else if (practice instanceof Practice.Round round) {
      values.accept(ofSong(round.song(), round.way()), round.percent());
    }
  }

  static Measure ofSong(String title, String way) {
    return new Measure(Kind.SONG, title, way);
  }

  static Measure of(Practice.Minute minute) {
    return new Measure(Kind.MINUTE, minute.first(), minute.second());
  }

  private static Kind kindOf(Fault fault) {
    return switch (fault.kind()) {
      case MUTED -> Kind.MUTED;
      case EXTRA -> Kind.EXTRA;
      case WRONG_FRET -> Kind.WRONG_FRET;
    };
  }
}
