package org.strumcheck.pedal.song;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gathers chords, beats and words into the bars of a line. */
final class LineBuilder {
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Integer> beats = new ArrayList<>();
  private List<Step> lastBar = List.of();
  private boolean barred;
  private boolean afterBarLine;
  private int barStart;

  /** Starts a line. The bar before it is remembered, since the line may hold or repeat it. */
  void begin(boolean withBarLines) {
    barred = withBarLines;
    afterBarLine = false;
  }

  void chord(Step chord) {
    pieces.add(new Piece(chord, "", !barred || beats.isEmpty()));
    barStart = beats.isEmpty() ? pieces.size() - 1 : barStart;
    beats.add(1);
  }

  void words(String text) {
    if (afterBarLine && beats.isEmpty() && text.matches(".*\\p{L}.*")) {
      hold();
    }
    int last = pieces.size() - 1;
    if (last < 0) {
      pieces.add(Piece.ofWords(text));
    } else {
      pieces.set(last, pieces.get(last).withLyric(pieces.get(last).lyric() + text));
    }
  }

  void beat() {
    if (!beats.isEmpty()) {
      beats.set(beats.size() - 1, beats.get(beats.size() - 1) + 1);
    } else if (barred) {
      hold();
    }
  }

  void sameBar() {
    if (!barred) {
      closeBar();
      hold();
    } else if (beats.isEmpty()) {
      lastBar.forEach(this::chord);
    }
  }

  void barLine() {
    if (afterBarLine && beats.isEmpty()) {
      hold();
    }
    closeBar();
    afterBarLine = true;
  }

  private void hold() {
    if (!lastBar.isEmpty()) {
      chord(lastBar.get(lastBar.size() - 1));
    }
  }

  /** Chords share a bar equally, so one that has more beats than another is written again. */
  private void closeBar() {
    if (beats.isEmpty()) {
      return;
    }
    int unit =
        beats.stream().map(BigInteger::valueOf).reduce(BigInteger::gcd).orElseThrow().intValue();
    for (int i = beats.size() - 1; barred && i >= 0; i--) {
      Piece again = pieces.get(barStart + i).withLyric("").startingBar(false);
      int more = beats.get(i) / unit - 1;
      pieces.addAll(barStart + i + 1, Collections.nCopies(more, again));
    }
    lastBar = new Line(pieces.subList(barStart, pieces.size()), true).chords();
    beats.clear();
  }

  /** What has been gathered since the last call. */
  Line finish() {
    closeBar();
    Line line = new Line(pieces, barred);
    pieces.clear();
    afterBarLine = false;
    return line;
  }
}
