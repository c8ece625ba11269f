package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of chords without brackets.
 *
 * @param tokens its chords and marks
 * @param words what else is on it: a remark, or the lyric that the chords stand beside
 * @param sung whether those words are the lyric
 */
record ChordRow(List<Token> tokens, String words, boolean sung) {
  private static final int WIDE = 2;
  private static final int LONGEST_REMARK = 3;

  /**
   * Empty if the line is only words.
   *
   * @param underChords whether the line above was chords, which makes a lyric likely
   */
  static Optional<ChordRow> read(String line, List<Token> all, boolean underChords) {
    List<Token> named =
        all.stream().filter(token -> token.is(Token.Kind.CHORD) || isWord(token)).toList();
    List<Token> chords = named.stream().filter(token -> token.is(Token.Kind.CHORD)).toList();
    if (chords.isEmpty()) {
      boolean held = named.isEmpty() && all.stream().anyMatch(t -> t.is(Token.Kind.SAME_BAR));
      return held ? Optional.of(withRemarks(all)) : Optional.empty();
    }
    if (chords.size() == named.size()) {
      return couldBeSung(all, chords, underChords)
          ? Optional.empty()
          : Optional.of(withRemarks(all));
    }
    Optional<ChordRow> beside = underChords ? Optional.empty() : besideWords(line, all);
    if (beside.isPresent()) {
      return beside;
    }
    long plain = chords.stream().filter(Token::isPlainChord).count();
    boolean sure = chords.stream().anyMatch(Token::isSureChord) || plain > 1;
    boolean most = sure && 2 * chords.size() > named.size();
    return most || opensWithChords(named, underChords)
        ? Optional.of(withRemarks(withoutLookAlikes(all)))
        : Optional.empty();
  }

  /** Whether a line that was taken for words deserves a second look. */
  static boolean hidesChords(List<Token> all) {
    long sure = all.stream().filter(Token::isSureChord).count();
    return sure > 1 || (sure == 1 && all.get(0).isSureChord() && all.size() <= LONGEST_REMARK);
  }

  /** A remark in brackets says nothing about the rest of its line. */
  private static boolean isWord(Token token) {
    return token.is(Token.Kind.WORDS) && !token.text().matches("\\(.*\\)");
  }

  /** "La la la", "Go" and "E a" are made of chords, and are lyrics all the same. */
  private static boolean couldBeSung(List<Token> all, List<Token> chords, boolean underChords) {
    boolean spaced = IntStream.range(1, all.size()).anyMatch(i -> gapBefore(all, i) >= WIDE);
    boolean barred = all.stream().anyMatch(token -> token.is(Token.Kind.BAR));
    if (barred || chords.stream().allMatch(Token::isPlainChord)) {
      return false;
    }
    if (chords.stream().anyMatch(Token::isSureChord)) {
      return false;
    }
    List<Written> written = chords.stream().map(Token::chord).filter(Objects::nonNull).toList();
    long roots = written.stream().map(chord -> chord.root().letter()).distinct().count();
    if (written.stream().allMatch(chord -> chord.text().matches("(?i)[abce-h]o|solo|dom"))) {
      return true;
    }
    if (spaced || !written.stream().allMatch(Written::isAlsoWord)) {
      return false;
    }
    return (underChords && written.size() < 4) || (roots == 1 && written.size() > 1);
  }

  private static Optional<ChordRow> besideWords(String line, List<Token> all) {
    int first = all.size();
    while (first > 0 && !isWord(all.get(first - 1))) {
      first--;
    }
    // The lyric may end in a word such as "a", so the chords start at a wide gap if there is one.
    int start =
        IntStream.range(Math.max(1, first), all.size())
            .filter(i -> gapBefore(all, i) >= WIDE)
            .findFirst()
            .orElse(first);
    List<Token> run = all.subList(start, all.size());
    List<Token> chords = run.stream().filter(token -> token.is(Token.Kind.CHORD)).toList();
    if (chords.isEmpty() || all.subList(0, start).stream().anyMatch(Token::isSureChord)) {
      return Optional.empty();
    }
    int gap = gapBefore(all, start);
    long plain = chords.stream().filter(Token::isPlainChord).count();
    boolean apart = gap > WIDE || (gap == WIDE && (plain > 0 || chords.size() > 1));
    boolean many = plain > 1 && !line.contains(",");
    boolean opensWithChord = all.get(0).isPlainChord() && gapBefore(all, 1) >= WIDE;
    if (!(apart || many) || opensWithChord) {
      return Optional.empty();
    }
    ChordRow row = withRemarks(run);
    String lyric = line.substring(0, run.get(0).column()).strip();
    return Optional.of(new ChordRow(row.tokens(), lyric + " " + row.words(), true));
  }

  private static boolean opensWithChords(List<Token> named, boolean underChords) {
    Token first = named.get(0);
    Token second = named.get(1);
    boolean pair = first.isPlainChord() && second.isPlainChord();
    int gap = gapBefore(named, 1);
    return pair
        || (first.isSureChord() && gap >= WIDE)
        || (first.isPlainChord() && gap > (named.size() == 2 ? 1 : WIDE) && !underChords);
  }

  /** The "a" of "hold a bar" is no chord. */
  private static List<Token> withoutLookAlikes(List<Token> all) {
    List<Token> tokens = new ArrayList<>(all);
    for (int i = 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean inPhrase =
          (isWord(tokens.get(i - 1)) && gapBefore(all, i) < WIDE)
              || (i + 1 < all.size() && isWord(all.get(i + 1)) && gapBefore(all, i + 1) < WIDE);
      if (token.is(Token.Kind.CHORD) && !token.isPlainChord() && inPhrase) {
        tokens.set(i, Token.of(Token.Kind.WORDS, token.text(), token.column()));
      }
    }
    return tokens;
  }

  private static ChordRow withRemarks(List<Token> all) {
    return new ChordRow(
        all.stream().filter(token -> !token.is(Token.Kind.WORDS)).toList(),
        all.stream()
            .filter(token -> token.is(Token.Kind.WORDS))
            .map(Token::text)
            .collect(Collectors.joining(" ")),
        false);
  }

  private static int gapBefore(List<Token> tokens, int index) {
    return tokens.get(index).column() - tokens.get(index - 1).end();
  }

  /** Each chord with the words under it, and then the remark. */
  List<Token> over(String lyric) {
    List<Token> line = new ArrayList<>();
    List<Token> chords = tokens.stream().filter(token -> token.is(Token.Kind.CHORD)).toList();
    int[] cuts = chords.stream().mapToInt(chord -> cut(lyric, chord.column())).toArray();
    line.add(Token.words(cuts.length == 0 ? lyric : lyric.substring(0, cuts[0])));
    int next = 0;
    for (Token token : tokens) {
      line.add(token);
      if (token.is(Token.Kind.CHORD)) {
        int from = cuts[next++];
        boolean last = next == cuts.length;
        String under = lyric.substring(from, last ? lyric.length() : cuts[next]);
        line.add(Token.words(last && !sung && !words.isEmpty() ? under + " " + words : under));
      }
    }
    return line;
  }

  private static int cut(String lyric, int column) {
    int at = Math.min(column, lyric.length());
    return at > 0 && at < lyric.length() && Character.isLowSurrogate(lyric.charAt(at))
        ? at - 1
        : at;
  }

  /** The line when no lyric stands under it. Chords beside the words are spread over them. */
  List<Token> alone() {
    if (!sung) {
      return over("");
    }
    long count = tokens.stream().filter(token -> token.is(Token.Kind.CHORD)).count();
    Iterator<Integer> columns = spread(words, (int) count).iterator();
    List<Token> placed = new ArrayList<>();
    tokens.forEach(
        token -> placed.add(token.is(Token.Kind.CHORD) ? token.at(columns.next()) : token));
    return new ChordRow(placed, words, true).over(words);
  }

  /** The starts of so many words, evenly through a lyric. */
  static List<Integer> spread(String lyric, int count) {
    List<Integer> starts =
        Pattern.compile("\\S+").matcher(lyric).results().map(MatchResult::start).toList();
    return IntStream.range(0, count)
        .map(i -> count > starts.size() ? i : i * starts.size() / count)
        .mapToObj(word -> word < starts.size() ? starts.get(word) : lyric.length())
        .toList();
  }
}
