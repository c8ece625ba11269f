package org.strumcheck.engine.chord;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;

/** What the player is told: one thing to mend, short enough to read at a glance. */
final class Sentences {
  static final String CORRECT = "Sounds right";

  private static final List<Fault.Kind> WORST_FIRST =
      List.of(Fault.Kind.WRONG_FRET, Fault.Kind.MUTED, Fault.Kind.EXTRA);

  private Sentences() {}

  static String thatWas(ChordName heard) {
    return "That was " + heard;
  }

  static String tune(int string, Fretboard fretboard) {
    return "Tune the " + fretboard.tuning().nameOf(string);
  }

  static String notQuite(ChordName chord) {
    return "That was not quite " + chord;
  }

  static String about(Doubt doubt) {
    return switch (doubt) {
      case CLIPPING -> "Too loud: turn the input down";
      case LOST_SAMPLES -> "The audio dropped out";
      case TOO_QUIET -> "Too quiet to tell";
      case OUT_OF_TUNE -> "Check your tuning";
      case UNCLEAR -> "Could not hear that clearly";
    };
  }

  /** Speaks of the worst kind among one or more faults. */
  static String about(List<Fault> faults, Shape meant, Fretboard fretboard) {
    Fault worst =
        Collections.min(faults, Comparator.comparingInt(f -> WORST_FIRST.indexOf(f.kind())));
    List<String> strings =
        faults.stream()
            .filter(fault -> fault.kind() == worst.kind())
            .map(fault -> fretboard.tuning().nameOf(fault.string()))
            .toList();
    String sentence =
        switch (worst.kind()) {
          case MUTED -> listed(strings) + (strings.size() == 1 ? " is muted" : " are muted");
          case EXTRA -> listed(strings) + " should be silent";
          case WRONG_FRET ->
              strings.get(0)
                  + ": "
                  + frets(Objects.requireNonNull(worst.fret()), meant.fret(worst.string()));
        };
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static String listed(List<String> strings) {
    return strings.size() > 2 ? strings.size() + " strings" : String.join(" and ", strings);
  }

  private static String frets(int heard, int meant) {
    if (heard == 0) {
      return "open, should be fret " + meant;
    }
    return "fret " + heard + ", should be " + (meant == 0 ? "open" : Integer.toString(meant));
  }
}
