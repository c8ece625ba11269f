package org.strumcheck.pedal.song;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The lines of a sheet in playing order, with its repeats and recalled sections written out. */
final class Arrangement {
  /** Repeats multiply, so the limit is held while they are written out. */
  private static final int MOST_PIECES = 60_000;

  private final List<Section> sections = new ArrayList<>();
  private final Map<String, List<Line>> known = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final LineBuilder builder = new LineBuilder();
  private String name = "";
  private String key = "";
  private int times = 1;
  private int repeatFrom;
  private int pieces;
  private boolean chorded;

  boolean hasChords() {
    return chorded;
  }

  /** Whether a section of that key has just been opened. */
  boolean isAtStartOf(String other) {
    return lines.isEmpty() && key.equalsIgnoreCase(other);
  }

  void addLine(List<Token> tokens, Function<Token, Step> chords) {
    builder.begin(tokens.stream().anyMatch(token -> token.is(Token.Kind.BAR)));
    int from = lines.size();
    int counted = -1;
    List<Token> signs =
        tokens.stream().filter(t -> !t.is(Token.Kind.WORDS) || !t.text().isEmpty()).toList();
    for (int i = 0; i < signs.size(); i++) {
      Token token = signs.get(i);
      switch (token.kind()) {
        case CHORD -> builder.chord(chords.apply(token));
        case WORDS -> builder.words(token.text());
        case BAR -> builder.barLine();
        case BEAT -> builder.beat();
        case SAME_BAR -> builder.sameBar();
        case OPEN_REPEAT -> {
          add(builder.finish());
          repeatFrom = lines.size();
        }
        case CLOSE_REPEAT -> {
          counted = countAfter(signs, i);
          add(builder.finish());
          repeat(repeatFrom, counted < 0 ? 2 : Tokeniser.times(signs.get(counted).text()));
          repeatFrom = lines.size();
        }
        case TIMES -> {
          add(builder.finish());
          repeat(from, i == counted ? 1 : Tokeniser.times(token.text()));
          from = lines.size();
        }
        case MARK -> {}
      }
    }
    add(builder.finish());
  }

  /** Where the "x3" of ":| x3" is, or -1. */
  private static int countAfter(List<Token> tokens, int sign) {
    int next = sign + 1;
    while (next < tokens.size() && tokens.get(next).text().isBlank()) {
      next++;
    }
    return next < tokens.size() && tokens.get(next).is(Token.Kind.TIMES) ? next : -1;
  }

  void addWords(String words) {
    add(new Line(List.of(Piece.ofWords(words)), false));
  }

  private void add(Line line) {
    pieces += line.pieces().size();
    if (pieces > MOST_PIECES) {
      throw SongText.tooManyChanges();
    }
    if (!line.pieces().isEmpty()) {
      lines.add(line);
      chorded |= line.hasChords();
    }
  }

  private void repeat(int from, int count) {
    List<Line> passage = List.copyOf(lines.subList(from, lines.size()));
    for (int time = 1; time < count; time++) {
      passage.forEach(this::add);
    }
  }

  /** Where there are no headings, an empty line parts the verses. */
  void gap() {
    if (name.isEmpty() && lines.size() > 1 && repeatFrom == 0) {
      startSection("", "", 1);
    }
  }

  /**
   * Ends the current section. One without chords takes those of the last with its key.
   *
   * @param newKey empty if it neither recalls another section nor can be recalled
   */
  void startSection(String newName, String newKey, int newTimes) {
    if (lines.stream().noneMatch(Line::hasChords)) {
      recall(known.getOrDefault(key, List.of()));
    } else if (!key.isEmpty()) {
      known.put(key, List.copyOf(lines));
    }
    repeat(0, times);
    sections.add(new Section(name, lines));
    lines.clear();
    name = newName;
    key = newKey.toLowerCase(Locale.ROOT);
    times = newTimes;
    repeatFrom = 0;
  }

  private void recall(List<Line> earlier) {
    Deque<Line> words = new ArrayDeque<>(lines);
    lines.clear();
    for (Line line : earlier) {
      boolean reworded = line.letters() > 0 && !words.isEmpty();
      add(reworded ? withWords(line, words.remove().words()) : line);
    }
    lines.addAll(words);
  }

  private static Line withWords(Line line, String words) {
    List<Piece> chords = line.pieces().stream().filter(piece -> piece.chord() != null).toList();
    if (words.equals(line.words()) || chords.isEmpty()) {
      return chords.isEmpty() ? new Line(List.of(Piece.ofWords(words)), false) : line;
    }
    List<Integer> cuts = new ArrayList<>(ChordRow.spread(words, chords.size()));
    cuts.add(words.length());
    return new Line(
        IntStream.range(0, chords.size())
            .mapToObj(i -> chords.get(i).withLyric(words.substring(cuts.get(i), cuts.get(i + 1))))
            .toList(),
        line.barred());
  }

  List<Section> finish() {
    startSection("", "", 1);
    return List.copyOf(sections);
  }
}
