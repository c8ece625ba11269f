package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line with its chords in brackets among the words, as ChordPro has them. */
final class InlineRow {
  /** Some sheets use round brackets, which are told from a remark by touching the next word. */
  private static final Pattern BRACKETED =
      Pattern.compile("\\[([^\\[\\]]*)\\]|\\(([A-H][^() ]{0,9})\\)(?=\\p{L})");

  private static final Pattern SIGN =
      Pattern.compile(":?\\|++:?|(?<![\\p{L}0-9])" + Tokeniser.TIMES + "$");

  private InlineRow() {}

  /** Empty if no bracket holds a chord or a bar line. */
  static Optional<List<Token>> read(String line, Tokeniser tokeniser, Notes notes) {
    List<Token> tokens = new ArrayList<>();
    Matcher bracket = BRACKETED.matcher(line);
    boolean unsung = BRACKETED.matcher(line).find() && isUnsung(line, tokeniser);
    int end = 0;
    while (bracket.find()) {
      String inside = bracket.group(bracket.group(1) == null ? 2 : 1).strip();
      List<Token> found = tokeniser.split(inside, bracket.start());
      boolean remark = inside.startsWith("*") || !opensWithChord(found);
      if (!remark) {
        tokens.addAll(between(line, end, bracket.start(), unsung, tokeniser));
        found.forEach(t -> tokens.add(t.is(Token.Kind.WORDS) ? Token.words(t.text() + " ") : t));
        end = bracket.end();
      } else if (bracket.group(1) != null && isMistypedChord(inside, line)) {
        notes.onLine("\"%s\" is not a chord, and was kept as words".formatted(inside));
      }
    }
    if (tokens.stream().noneMatch(t -> t.is(Token.Kind.CHORD) || t.is(Token.Kind.BAR))) {
      return Optional.empty();
    }
    tokens.addAll(between(line, end, line.length(), unsung, tokeniser));
    return Optional.of(tokens);
  }

  /** "[G hold]" is a chord and a remark, and "[A little slower]" only a remark. */
  private static boolean opensWithChord(List<Token> found) {
    boolean solo = found.size() == 1 && found.get(0).text().equalsIgnoreCase("solo");
    boolean remarked =
        found.size() > 1
            && (found.get(0).isSureChord()
                || (found.get(0).is(Token.Kind.CHORD) && found.get(1).text().startsWith("(")));
    return !solo && (!Tokeniser.hasWords(found) || remarked);
  }

  private static boolean isMistypedChord(String inside, String line) {
    return inside.matches("\\p{Lu}\\S{0,7}")
        && !Heading.isKnown(inside)
        && (inside.length() <= 3 || !inside.matches("\\p{L}+"))
        && !line.strip().startsWith("[" + inside + "] ")
        && !line.strip().equals("[" + inside + "]");
  }

  /** Chords that have lost their brackets are still chords, where no word stands among them. */
  private static boolean isUnsung(String line, Tokeniser tokeniser) {
    String outside = BRACKETED.matcher(line).replaceAll(" ");
    List<Token> bare = tokeniser.split(outside, 0);
    return !Tokeniser.hasWords(bare)
        && bare.stream().allMatch(token -> !token.is(Token.Kind.CHORD) || token.isPlainChord())
        && !outside.strip().matches("[AE]m?\\W*");
  }

  private static List<Token> between(
      String line, int from, int to, boolean unsung, Tokeniser tokeniser) {
    String text = line.substring(from, to).replace("[*", "[");
    if (unsung) {
      return tokeniser.split(Piece.plain(text), from);
    }
    List<Token> tokens = new ArrayList<>();
    Matcher sign = SIGN.matcher(text);
    int end = 0;
    while (sign.find()) {
      boolean counted = to == line.length() && !sign.group().matches("\\p{L}{3,}");
      if (sign.group().contains("|") || counted) {
        tokens.add(Token.words(text.substring(end, sign.start())));
        tokens.addAll(tokeniser.split(sign.group(), from + sign.start()));
        end = sign.end();
      }
    }
    tokens.add(Token.words(text.substring(end)));
    return tokens;
  }
}
