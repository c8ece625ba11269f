package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits text into chords, marks and words, without judging whether it is a line of chords. */
final class Tokeniser {
  /** "x3", "3 times" and the like, in the languages that sheets often come in. */
  static final String TIMES =
      "(?iu:\\(?(?:(?:repeat|play) )?(?:[x×х] ?[1-9][0-9]?|twice|bis|(?:[1-9][0-9]?|two|three|four)"
          + " ?(?:[x×х]|times|mal|vezes|veces|volte|fois|razy|krát|раза?))\\)?(?![\\p{L}0-9]))";

  private static final Pattern PART =
      Pattern.compile(
          "(?<times>%s)|(?<bar>:?[|│‖]++:?)|(?<group>\\([^()]* [^()]*\\))|(?:\\([^() |]*\\)|[^ ,;|│‖:]|:(?!\\|))++"
              .formatted(TIMES));
  private static final Pattern MARK =
      Pattern.compile("(?i)\\(?(?:n[./]?c\\.?|tacet)\\)?|[-–—:~>*→↓↑_=+()!?'\"\uFFFD]+|[12]\\.");
  private static final Pattern DECORATED = Pattern.compile("[(*\"]*+(.+?)[*~!?^'\"’↓↑:_)]*");
  private static final Pattern COUNT = Pattern.compile("\\(?[x×][1-9]\\)?");
  private static final Pattern BEATS = Pattern.compile("[./]+|[b-h][./]+|[a-h]/+");
  private static final int LONGEST_RUN = 80;

  /** Where chords that are written without spaces may part, the likeliest first. */
  private static final List<Pattern> JOINTS =
      Stream.of(
              "[-–—]+>?(?=[A-HА-Яa-h]|SOL|Sol|[LMRS])|[-–—]{2,}|[→…\uFFFD]|(?=\\.)|(?<=\\.)"
                  + "|(?=/(?:/|$))|(?<=//)|(?<=^/)|(?=\\(?[x×][1-9]\\)?$)",
              "(?=\\([A-H])",
              "(?=/)|(?<=/)",
              "(?<=[m0-9#])(?=[A-H])")
          .map(Pattern::compile)
          .toList();

  private final Predicate<String> defined;
  private final Predicate<Written> admitted;

  /** Each line is split several times over, and a sheet repeats its words. */
  private final Map<String, Optional<Written>> chords = new HashMap<>();

  Tokeniser(Predicate<String> defined, Predicate<Written> admitted) {
    this.defined = defined;
    this.admitted = admitted;
  }

  static int times(String text) {
    String digits = text.replaceAll("[^0-9]", "");
    String word = text.toLowerCase(Locale.ROOT);
    return !digits.isEmpty()
        ? Integer.parseInt(digits)
        : word.contains("four") ? 4 : word.contains("three") ? 3 : 2;
  }

  List<Token> split(String text, int offset) {
    List<Token> tokens = new ArrayList<>();
    Matcher part = PART.matcher(text);
    while (part.find()) {
      String word = part.group().replace('\\', '/');
      int column = offset + part.start();
      if (part.group("times") != null) {
        tokens.add(Token.of(Token.Kind.TIMES, word, column));
      } else if (part.group("bar") != null) {
        tokens.addAll(barLine(word, column));
      } else if (part.group("group") != null) {
        List<Token> inside = split(word.substring(1, word.length() - 1), column + 1);
        tokens.addAll(
            hasWords(inside) ? List.of(Token.of(Token.Kind.WORDS, word, column)) : inside);
      } else {
        tokens.addAll(word(word, column));
      }
    }
    return tokens;
  }

  static boolean hasWords(List<Token> tokens) {
    return tokens.stream().anyMatch(token -> token.is(Token.Kind.WORDS));
  }

  private static List<Token> barLine(String sign, int column) {
    List<Token> tokens = new ArrayList<>();
    if (sign.startsWith(":")) {
      tokens.add(Token.of(Token.Kind.CLOSE_REPEAT, sign, column));
    }
    if (sign.endsWith(":")) {
      tokens.add(Token.of(Token.Kind.OPEN_REPEAT, sign, column));
    }
    return tokens.isEmpty() ? List.of(Token.of(Token.Kind.BAR, sign, column)) : tokens;
  }

  private List<Token> word(String word, int column) {
    Token whole = single(word, column);
    if (!whole.is(Token.Kind.WORDS) || word.length() > LONGEST_RUN) {
      return List.of(whole);
    }
    List<Token> parts = List.of(whole);
    for (Pattern joint : JOINTS) {
      parts = parts.stream().flatMap(part -> parted(part, joint).stream()).toList();
    }
    // Otherwise it is a word with its punctuation, or a drawn-out "a-a-a".
    boolean chorded = parts.stream().anyMatch(Token::isPlainChord);
    if (!hasWords(parts) && (chorded || BEATS.matcher(word).matches())) {
      return parts;
    }
    return List.of(
        Written.readLoosely(word)
            .filter(chord -> !chord.understood())
            .map(chord -> new Token(Token.Kind.CHORD, word, column, chord))
            .orElse(whole));
  }

  private List<Token> parted(Token token, Pattern joint) {
    if (!token.is(Token.Kind.WORDS)) {
      return List.of(token);
    }
    List<Token> parts = new ArrayList<>();
    int at = 0;
    for (String part : joint.split(token.text(), -1)) {
      if (!part.isEmpty()) {
        at = token.text().indexOf(part, at);
        parts.add(single(part, token.column() + at));
        at += part.length();
      }
    }
    return parts;
  }

  private Token single(String word, int column) {
    if (word.equals(".") || word.equals("/") || word.equals("%")) {
      return Token.of(word.equals("%") ? Token.Kind.SAME_BAR : Token.Kind.BEAT, word, column);
    }
    if (MARK.matcher(word).matches()) {
      return Token.of(Token.Kind.MARK, word, column);
    }
    if (COUNT.matcher(word).matches()) {
      return Token.of(Token.Kind.TIMES, word, column);
    }
    Matcher decorated = DECORATED.matcher(word);
    String bare = word.length() <= LONGEST_RUN && decorated.matches() ? decorated.group(1) : word;
    for (String name : List.of(word, bare)) {
      Written chord =
          chords.computeIfAbsent(name, any -> Written.read(name).filter(admitted)).orElse(null);
      if (chord != null || defined.test(name)) {
        return new Token(Token.Kind.CHORD, name, column, chord);
      }
    }
    return Token.of(Token.Kind.WORDS, word, column);
  }
}
