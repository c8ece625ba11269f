package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One line of a song. Its first chord always starts a bar.
 *
 * @param barred whether its bars were given; if not, each chord is taken to last one
 */
public record Line(List<Piece> pieces, boolean barred) {
  public Line {
    List<Piece> tidy = new ArrayList<>();
    boolean chorded = false;
    for (Piece piece : pieces) {
      int last = tidy.size() - 1;
      if (piece.chord() != null) {
        tidy.add(barred && chorded ? piece : piece.startingBar(true));
        chorded = true;
      } else if (last >= 0) {
        tidy.set(last, tidy.get(last).withLyric(tidy.get(last).lyric() + piece.lyric()));
      } else if (!piece.lyric().isBlank()) {
        tidy.add(piece.withLyric(piece.lyric().stripLeading()));
      }
    }
    if (!tidy.isEmpty()) {
      Piece end = tidy.remove(tidy.size() - 1);
      tidy.add(end.withLyric(end.lyric().stripTrailing()));
    }
    pieces = List.copyOf(tidy);
    barred = barred && chorded;
  }

  public List<Step> chords() {
    return pieces.stream().map(Piece::chord).filter(Objects::nonNull).toList();
  }

  /** The lyric, without its chords. */
  public String words() {
    return pieces.stream().map(Piece::lyric).collect(Collectors.joining()).strip();
  }

  Line withoutWords() {
    return new Line(pieces.stream().map(piece -> piece.withLyric("")).toList(), barred);
  }

  boolean hasChords() {
    return pieces.stream().anyMatch(piece -> piece.chord() != null);
  }

  int letters() {
    return pieces.stream().mapToInt(piece -> piece.lyric().strip().length()).sum();
  }
}
