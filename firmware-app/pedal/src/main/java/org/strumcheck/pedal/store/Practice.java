package org.strumcheck.pedal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Verdict;

/** What a drill tells the history. A chord is given by its name, or its shape where it has none. */
public sealed interface Practice {

  /**
   * A stroke with a verdict, or in a song one chord however often it was strummed. An unsure one is
   * not kept.
   *
   * @param before the chord that the previous stroke aimed at; if it is another, this is a change
   * @param faults with a correct verdict, the slips that were let pass
   * @param time when it was played, in the input's seconds
   * @param remark what to tell the player; empty if there is nothing to mend
   */
  record Judged(
      String chord,
      @Nullable String before,
      Verdict verdict,
      List<Fault> faults,
      double time,
      String remark)
      implements Practice {
    public Judged {
      faults = List.copyOf(faults);
    }

    public Judged(String chord, @Nullable String before, Verdict verdict, List<Fault> faults) {
      this(chord, before, verdict, faults, 0, "");
    }
  }

  /** A stroke held against the beat. An early one has a negative offset. */
  record Timed(double offsetMillis) implements Practice {}

  /**
   * A whole song, played to its end.
   *
   * @param way how it was played, in words; each way has its own best
   * @param percent how much of it was right
   */
  record Round(String song, String way, int percent) implements Practice {}

  /** A whole minute of changes between two chords, whose order does not matter. */
  record Minute(String first, String second, int changes) implements Practice {
    public Minute {
      if (first.compareTo(second) > 0) {
        String later = first;
        first = second;
        second = later;
      }
    }
  }
}
