package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a tap can do to the bars around one written chord. Its line's bars then count as given. */
public enum BarEdit {
  /** The chord goes on for another bar. */
  LONGER,
  /** Takes away a bar for which the chord is held. */
  SHORTER,
  /** The chord shares a bar with the one before it. */
  JOIN,
  /** The chord starts a bar. */
  SPLIT,
  /** Every line's bars are right as they stand. */
  CONFIRM;

  /**
   * The song with this change made.
   *
   * @param place an index into {@link Song#places()}
   * @throws IllegalArgumentException if it cannot be done there
   */
  public Song applyTo(Song song, int place) {
    if (this == CONFIRM) {
      return song.withLines(line -> new Line(line.pieces(), true));
    }
    List<Place> places = song.places();
    if (place < 0 || place >= places.size()) {
      throw new IllegalArgumentException("The song has no chord at that place");
    }
    Place at = places.get(place);
    List<Section> sections = new ArrayList<>(song.sections());
    Section section = sections.get(at.section());
    List<Line> lines = new ArrayList<>(section.lines());
    List<Piece> pieces = new ArrayList<>(lines.get(at.line()).pieces());
    edit(pieces, at.piece());
    lines.set(at.line(), new Line(pieces, true));
    sections.set(at.section(), new Section(section.name(), lines));
    return SongText.withinLimits(song.withSections(sections));
  }

  private void edit(List<Piece> pieces, int index) {
    Piece piece = pieces.get(index);
    if (this == LONGER) {
      lengthen(pieces, index);
    } else if (this == SHORTER) {
      shorten(pieces, index);
    } else if (this == JOIN && (index == 0 || pieces.get(index - 1).chord() == null)) {
      throw new IllegalArgumentException("A line's first chord starts a bar");
    } else {
      pieces.set(index, piece.startingBar(this == SPLIT));
    }
  }

  /** The new bar takes the second half of the words. */
  private static void lengthen(List<Piece> pieces, int index) {
    Piece piece = pieces.get(index);
    String words = piece.lyric();
    int cut = ChordRow.spread(words, 2).get(1);
    pieces.set(index, piece.withLyric(words.substring(0, cut)));
    pieces.add(index + 1, piece.withLyric(words.substring(cut)).startingBar(true));
  }

  private static void shorten(List<Piece> pieces, int index) {
    int held = isHeld(pieces, index + 1) ? index + 1 : index;
    if (!isHeld(pieces, held)) {
      throw new IllegalArgumentException(
          "That chord has one bar at most. To shorten it, let it share a bar");
    }
    Piece before = pieces.get(held - 1);
    pieces.set(held - 1, before.withLyric(before.lyric() + pieces.remove(held).lyric()));
  }

  private static boolean isHeld(List<Piece> pieces, int index) {
    return index > 0
        && index < pieces.size()
        && Objects.equals(pieces.get(index).chord(), pieces.get(index - 1).chord());
  }
}
