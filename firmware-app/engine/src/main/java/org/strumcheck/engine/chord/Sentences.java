package org.strumcheck.engine.chord;

import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;

/** What the player is told: one thing to mend, short enough to read at a glance. */
final class Sentences {
  static final String CORRECT = "Sounds right";

  private Sentences() {}

  static String thatWas(ChordName heard) {
    return "That was " + heard;
  }

  static String tune(int string, Fretboard fretboard) {
    return "Tune the " + fretboard.tuning().labelOf(string);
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

  static String tooLittle(ChordName chord, int string, Fretboard fretboard) {
    return "Too little of " + chord + ": let the " + fretboard.tuning().labelOf(string) + " ring";
  }
}
