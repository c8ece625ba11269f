package org.strumcheck.pedal.canvas;

import com.anyascii.AnyAscii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The project's own lettering, from {@code font.txt}, with capitals from 7 to 35 pixels high. */
public final class Font {
  private static final int CAPITAL_HEIGHT = 7;
  private static final Map<Integer, Sprite> DRAWINGS = load();

  public static final Font SMALL = new Font(1);
  public static final Font MEDIUM = new Font(2);
  public static final Font LARGE = new Font(3);

  /** The least that can be read standing up: 16 pixels high, and about 14 letters to a line. */
  public static final Font TALL = new Font(16, 1, Font::condensed);

  public static final Font HUGE = new Font(5);

  private final int height;
  private final int spacing;
  private final Map<Integer, Sprite> glyphs = new ConcurrentHashMap<>();
  private final UnaryOperator<Sprite> enlarge;

  private Font(int scale) {
    this(CAPITAL_HEIGHT * scale, Math.min(scale, 2), drawing -> drawing.scaled(scale));
  }

  private Font(int height, int spacing, UnaryOperator<Sprite> enlarge) {
    this.height = height;
    this.spacing = spacing;
    this.enlarge = enlarge;
  }

  /** Stems and bars come out two pixels thick. Only the room between them shrinks or grows. */
  private static Sprite condensed(Sprite drawing) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < drawing.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < drawing.width(); x++) {
        boolean between = drawing.width() >= 5 && x % 2 == 1;
        row.append((drawing.isLit(x, y) ? "#" : ".").repeat(between ? 1 : 2));
      }
      // Tails stay short, so that three lines fit above the footer.
      rows.addAll(
          Collections.nCopies(y >= CAPITAL_HEIGHT ? 1 : y == 1 || y == 5 ? 3 : 2, row.toString()));
    }
    return new Sprite(List.copyOf(rows));
  }

  /** Letters {@code scale} times as wide as the smallest, drawn out to any height. */
  static Font stretched(int scale, int height) {
    return new Font(
        height,
        Math.min(scale, 2),
        drawing -> drawing.scaled(scale).stretched(CAPITAL_HEIGHT * scale, height));
  }

  public int height() {
    return height;
  }

  public int width(String text) {
    return Math.max(
        0, drawable(text).codePoints().map(c -> glyph(c).width() + spacing()).sum() - spacing());
  }

  /** The text, cut short with an ellipsis if it is too wide. */
  public String clipped(String typed, int width) {
    String text = drawable(typed);
    if (width(text) <= width) {
      return text;
    }
    int length = 0;
    while (length < text.length() && width(text.substring(0, length + 1) + "…") <= width) {
      length++;
    }
    return text.substring(0, length) + "…";
  }

  /** Breaks a text at spaces into lines that fit. */
  public List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.strip().split("\\s+", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(clipped(word, width));
      }
    }
    return lines;
  }

  int spacing() {
    return spacing;
  }

  /** Whether a text could be what {@link #clipped} made that of. */
  boolean startsAlike(String text, String clipped) {
    String drawn = drawable(text);
    return drawn.equals(clipped)
        || (clipped.endsWith("…") && drawn.startsWith(clipped.substring(0, clipped.length() - 1)));
  }

  /** The text in the letters that the font has: other scripts are spelt in Latin ones. */
  static String drawable(String text) {
    return text.chars().allMatch(DRAWINGS::containsKey)
        ? text
        : text.codePoints().mapToObj(Font::spelt).collect(Collectors.joining());
  }

  /** A letter with no Latin spelling shows its number, which still tells it from the others. */
  private static String spelt(int character) {
    if (DRAWINGS.containsKey(character)) {
      return Character.toString(character);
    }
    String latin = AnyAscii.transliterate(character).replaceAll("\\p{Cntrl}", " ");
    int type = Character.getType(character);
    boolean silent = type == Character.NON_SPACING_MARK || type == Character.FORMAT;
    return latin.isEmpty() && !silent ? "<%X>".formatted(character) : latin;
  }

  /** For a character of {@link #drawable} text. */
  Sprite glyph(int character) {
    return glyphs.computeIfAbsent(
        character, key -> enlarge.apply(Objects.requireNonNull(DRAWINGS.get(key))));
  }

  /** Each line of the file is a character, a space, and its rows from the top. */
  private static Map<Integer, Sprite> load() {
    try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream("font.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .collect(
              Collectors.toMap(line -> line.codePointAt(0), line -> Sprite.of(line.substring(2))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
