package org.strumcheck.pedal.song;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites OpenSong as an ordinary sheet. There a dot starts a line of chords, and {@code [C]} and
 * {@code [B]} are the chorus and the bridge.
 */
final class OpenSong {
  private static final Pattern LYRICS = Pattern.compile("(?s)<lyrics>(.*?)(?:</lyrics>|\\z)");
  private static final Pattern SECTION = Pattern.compile(" *\\[(\\p{L}*+) ?([^\\]]*)\\] *");
  private static final Pattern DOTTED = Pattern.compile("(?m)^\\. *[A-H]");
  private static final Pattern SHORT_HEADING = Pattern.compile("(?m)^\\[[VCBPTIE][0-9]?\\] *$");
  private static final Map<String, String> NAMES =
      Map.of(
          "V",
          "Verse",
          "C",
          "Chorus",
          "B",
          "Bridge",
          "P",
          "Pre-chorus",
          "T",
          "Tag",
          "I",
          "Intro",
          "E",
          "Ending",
          "O",
          "Outro");

  private OpenSong() {}

  static boolean isOne(String text) {
    return text.contains("<lyrics>")
        || (DOTTED.matcher(text).find() && SHORT_HEADING.matcher(text).find());
  }

  static String asSheet(String text, Notes notes) {
    Matcher lyrics = LYRICS.matcher(text);
    if (!lyrics.find()) {
      return rewritten(text);
    }
    StringBuilder sheet = new StringBuilder();
    for (String fact : List.of("title", "capo", "key", "tempo", "time_sig")) {
      sheet.append("{%s: %s}".formatted(fact.replace("_sig", ""), Piece.plain(field(text, fact))));
    }
    if (!field(text, "presentation").isEmpty()) {
      notes.onSheet("The sections are in the order written, not in the order of presentation");
    }
    long linesBefore = text.substring(0, lyrics.start()).chars().filter(c -> c == '\n').count();
    sheet.append("\n".repeat((int) Math.max(1, linesBefore)));
    sheet.append(rewritten(lyrics.group(1).replace("<![CDATA[", "").replace("]]>", "")));
    return sheet + (lyrics.find() ? "\n{new_song}" : "");
  }

  private static String field(String xml, String name) {
    Matcher field = Pattern.compile("<" + name + "(?: [^<>/]*)?>([^<]*)<").matcher(xml);
    return field.find() ? field.group(1).strip() : "";
  }

  private static String rewritten(String lyrics) {
    return lyrics.lines().map(OpenSong::line).collect(Collectors.joining("\n"));
  }

  private static String line(String line) {
    Matcher section = SECTION.matcher(line);
    if (section.matches()) {
      String name = NAMES.getOrDefault(section.group(1).toUpperCase(Locale.ROOT), section.group(1));
      return "{start_of_part: %s %s}".formatted(name, section.group(2));
    }
    if (line.startsWith(";")) {
      return "{comment: " + line.substring(1) + "}";
    }
    // Bars and dashes break slides, and underscores stretch a word under its chords.
    return line.startsWith(".")
        ? " " + line.substring(1)
        : line.replaceFirst("^-[-!_]+$", "").replaceFirst("^[0-9]", " ").replaceAll("[|_]", " ");
  }
}
