package org.strumcheck.pedal.song;

import org.jspecify.annotations.Nullable;

/**
 * One thing on a line of a sheet.
 *
 * @param chord null unless it is one that has a name; a defined chord need not
 */
record Token(Kind kind, String text, int column, @Nullable Written chord) {
  enum Kind {
    CHORD,
    WORDS,
    BAR,
    /** A dot or slash: the chord goes on. */
    BEAT,
    SAME_BAR,
    OPEN_REPEAT,
    CLOSE_REPEAT,
    /** Its text is the number. */
    TIMES,
    /** Means nothing for practice, as N.C. or an arrow. */
    MARK
  }

  static Token of(Kind kind, String text, int column) {
    return new Token(kind, text, column, null);
  }

  static Token words(String text) {
    return of(Kind.WORDS, text, 0);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  /** A chord that is unlikely to be a word. */
  boolean isPlainChord() {
    return kind == Kind.CHORD && (chord == null || chord.isPlain());
  }

  /** A chord that cannot be a word. */
  boolean isSureChord() {
    return isPlainChord() && (chord == null || !chord.isAlsoWord());
  }

  int end() {
    return column + text.length();
  }

  Token at(int other) {
    return new Token(kind, text, other, chord);
  }
}
