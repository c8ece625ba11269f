package org.strumcheck.pedal.song;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A chord and the words sung from it up to the next. Brackets and braces become round, because
 * ChordPro has no way to write them.
 *
 * @param chord null for the words before a line's first chord
 * @param startsBar false if the chord shares a bar with the one before it
 */
public record Piece(@Nullable Step chord, String lyric, boolean startsBar) {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\h\\v]+");

  public Piece {
    chord =
        chord == null ? null : new Step(plain(chord.label()), chord.written(), chord.fullSuffix());
    lyric = plain(lyric);
    startsBar = startsBar && chord != null;
  }

  static Piece ofWords(String lyric) {
    return new Piece(null, lyric, false);
  }

  /** One line of text that cannot be taken for ChordPro's markup. */
  static String plain(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(" ")
        .replace('[', '(')
        .replace(']', ')')
        .replace('{', '(')
        .replace('}', ')');
  }

  Piece withChord(Step other) {
    return new Piece(other, lyric, startsBar);
  }

  Piece withLyric(String other) {
    return new Piece(chord, other, startsBar);
  }

  Piece startingBar(boolean starts) {
    return new Piece(chord, lyric, starts);
  }
}
