package org.strumcheck.pedal.song;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.strumcheck.pedal.base.Encodings;

/** Turns a sheet's bytes into lines of plain text, keeping their numbers and columns. */
final class SheetFile {
  private static final int TAB_STOP = 8;
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)\\[/?(?:ch|tab)\\]|</?(span|b|i|u|s|em|strong|tt|big|small|sup|sub|pre|font|a)"
              + "(?: [^<>]{0,200}=[^<>]{0,200})?>");
  private static final Pattern TAGGED = Pattern.compile("(?i)\\[ch\\]([^\\[]{1,24})\\[/ch\\]");
  private static final Pattern NOT_SUNG =
      Pattern.compile(TAGGED + "|\\[[^\\[\\]]*+\\]|\\([^()]*+\\)");
  private static final Pattern SUNG = Pattern.compile("\\p{L}{2}");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:(amp|lt|gt|quot|apos|nbsp)|#([0-9]{1,6})|#[xX](\\p{XDigit}{1,5}));");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");

  private SheetFile() {}

  static String decode(byte[] bytes, Notes notes) {
    Charset charset = Encodings.of(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
      throw new IllegalArgumentException(
          "That file is not plain text. Copy the song out of it and paste it instead");
    }
    if (charset.equals(StandardCharsets.UTF_8) && !Arrays.equals(text.getBytes(charset), bytes)) {
      charset = codePage(new String(bytes, StandardCharsets.ISO_8859_1));
      text = new String(bytes, charset);
      notes.onSheet(
          "The file is not UTF-8, and was read as %s. If letters look wrong, paste the song instead"
              .formatted(charset));
    }
    return text.replaceAll("[\uFEFF\u200B\u00AD\u2060]", "");
  }

  /** Cyrillic fills whole words with high bytes, and Polish and Czech have letters of their own. */
  private static Charset codePage(String bytes) {
    boolean cyrillic = Pattern.compile("[\\xC0-\\xFF]{4}").matcher(bytes).find();
    boolean central =
        Pattern.compile(
                "[a-zA-Z][\\xB3\\xB9\\x9C\\x9F\\xBF\\x9A\\x9E]|\\xF8[\\xED\\xE1]|\\xEC[a-z]")
            .matcher(bytes)
            .find();
    return Charset.forName(cyrillic ? "windows-1251" : central ? "windows-1250" : "windows-1252");
  }

  static List<String> lines(String text, Notes notes) {
    String song = OpenSong.isOne(text) ? OpenSong.asSheet(text, notes) : text;
    String plain =
        ENTITY.matcher(withoutMarkup(withInlineChords(song))).replaceAll(SheetFile::letter);
    return Normalizer.normalize(plain, Normalizer.Form.NFC)
        .replaceAll("[\u2028\u2029\u0085\\f\\x0B]", "\n")
        .lines()
        .map(SheetFile::spaced)
        .toList();
  }

  /** Tagged chords that stand among the words need brackets to stay chords. */
  private static String withInlineChords(String text) {
    return text.lines()
        .map(
            line ->
                SUNG.matcher(NOT_SUNG.matcher(line).replaceAll("")).find()
                    ? TAGGED.matcher(line).replaceAll("[$1]")
                    : line)
        .collect(Collectors.joining("\n"));
  }

  /** A tag that is never closed is no markup, and stays in the words. */
  private static String withoutMarkup(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    Map<String, Boolean> closed = new HashMap<>();
    Predicate<String> isMarkup =
        name -> closed.computeIfAbsent(name, any -> lower.contains("</" + name + ">"));
    return TAG.matcher(text)
        .replaceAll(
            tag ->
                tag.group(1) == null || isMarkup.test(tag.group(1).toLowerCase(Locale.ROOT))
                    ? ""
                    : "$0");
  }

  private static String letter(MatchResult entity) {
    if (entity.group(1) != null) {
      return ENTITIES.getOrDefault(entity.group(1), "");
    }
    boolean decimal = entity.group(2) != null;
    int code = Integer.parseInt(entity.group(decimal ? 2 : 3), decimal ? 10 : 16);
    return code < ' ' ? "" : Matcher.quoteReplacement(Character.toString(code));
  }

  private static String spaced(String line) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\t') {
        // Never a single space, since a wide gap is a sign of chords.
        spaced.append(" ".repeat(Math.max(2, TAB_STOP - spaced.length() % TAB_STOP)));
      } else {
        spaced.append(Character.isSpaceChar(line.charAt(i)) ? ' ' : line.charAt(i));
      }
    }
    return spaced.toString().stripTrailing();
  }
}
