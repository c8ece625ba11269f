package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;

/**
 * A song's stored form, which is ChordPro. It is read without any of the guessing that sheets need,
 * so a saved song stays the same however the importer changes.
 */
final class SongText {
  private static final String MARK = "{x_strumcheck:";
  private static final String FIRST_LINE = MARK + " 1}";
  private static final List<String> FACTS =
      List.of("title", "key", "capo", "tempo", "time", "x_strum");
  private static final Pattern DIRECTIVE = Pattern.compile("\\{(\\w+):?(.*)\\}");
  private static final Pattern PIECE = Pattern.compile("(\\[\\|\\])?\\[([^\\]]*)\\]([^\\[]*)");
  private static final Pattern SIMPLIFIED = Pattern.compile("([A-G][^~=]*)~(" + Step.SUFFIX + ")");

  private SongText() {}

  static boolean isOne(String text) {
    return text.stripLeading().startsWith(MARK);
  }

  static String write(Song song) {
    StringBuilder text = new StringBuilder(FIRST_LINE).append('\n');
    Capo capo = song.capo();
    direct(text, "title", song.title().isEmpty() ? null : song.title());
    direct(text, "key", song.key());
    direct(text, "capo", capo == null ? null : capo.fret());
    direct(text, "tempo", song.tempo());
    direct(text, "time", song.meter());
    direct(text, "x_strum", song.pattern());
    for (Section section : song.sections()) {
      String kind =
          section.name().toLowerCase(Locale.ROOT).startsWith("chorus") ? "chorus" : "verse";
      text.append('\n');
      direct(text, "start_of_" + kind, section.name().isEmpty() ? null : section.name());
      section.lines().forEach(line -> write(text, line));
      text.append(section.name().isEmpty() ? "" : "{end_of_" + kind + "}\n");
    }
    return text.toString();
  }

  private static void direct(StringBuilder text, String name, @Nullable Object value) {
    if (value != null) {
      text.append('{').append(name).append(": ").append(value).append("}\n");
    }
  }

  private static void write(StringBuilder text, Line line) {
    for (Piece piece : line.pieces()) {
      text.append(line.barred() && piece.startsBar() ? "[|]" : "")
          .append(piece.chord() == null ? "" : "[" + stored(piece.chord()) + "]")
          .append(piece.lyric());
    }
    text.append('\n');
  }

  /** A simplified chord keeps the sheet's suffix, as in {@code D~add4}. */
  private static String stored(Step chord) {
    return chord.fullSuffix() == null ? chord.toString() : chord + "~" + chord.fullSuffix();
  }

  static Step step(String stored) {
    Matcher simplified = SIMPLIFIED.matcher(stored);
    return simplified.matches()
        ? Step.parse(simplified.group(1)).simplifiedFrom(simplified.group(2))
        : Step.parse(stored);
  }

  static Song read(String text) {
    List<String> rows = text.strip().lines().map(String::strip).toList();
    if (!rows.get(0).equals(FIRST_LINE)) {
      throw new IllegalArgumentException(
          "This song was saved by a newer Strumcheck: update the pedal to open it");
    }
    Map<String, String> facts = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    String name = "";
    for (String row : rows.subList(1, rows.size())) {
      Matcher directive = DIRECTIVE.matcher(row);
      if (!directive.matches() && !row.isEmpty()) {
        lines.add(line(row));
      } else if (!row.isEmpty() && FACTS.contains(directive.group(1))) {
        facts.put(directive.group(1), directive.group(2).strip());
      } else {
        sections.add(new Section(name, lines));
        lines.clear();
        name = row.startsWith("{start_of_") ? directive.group(2) : "";
      }
    }
    sections.add(new Section(name, lines));
    Integer capo = number(facts, "capo");
    return withinLimits(
        new Song(
            facts.getOrDefault("title", ""),
            facts.get("key"),
            capo == null ? null : new Capo(capo),
            number(facts, "tempo"),
            facts.get("time"),
            facts.get("x_strum"),
            sections));
  }

  /** Refuses a song that could not be played or stored. */
  static Song withinLimits(Song song) {
    List<Place> places = song.places();
    if (places.get(places.size() - 1).step() >= Progression.MOST_STEPS) {
      throw tooManyChanges();
    }
    if (write(song).length() > Song.LONGEST_TEXT) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "With its chords, a song is at most %,d letters", Song.LONGEST_TEXT));
    }
    return song;
  }

  static IllegalArgumentException tooManyChanges() {
    return new IllegalArgumentException(
        "The sheet has more than " + Progression.MOST_STEPS + " chord changes: paste a part of it");
  }

  private static @Nullable Integer number(Map<String, String> facts, String name) {
    String text = facts.get(name);
    if (text != null && !text.matches("[0-9]{1,3}")) {
      throw new IllegalArgumentException("The song's " + name + " must be a whole number");
    }
    return text == null ? null : Integer.valueOf(text);
  }

  private static Line line(String row) {
    List<Piece> pieces = new ArrayList<>();
    Matcher piece = PIECE.matcher(row);
    int end = 0;
    while (piece.find()) {
      pieces.add(Piece.ofWords(row.substring(end, piece.start())));
      pieces.add(new Piece(step(piece.group(2)), piece.group(3), piece.group(1) != null));
      end = piece.end();
    }
    pieces.add(Piece.ofWords(row.substring(end)));
    return new Line(pieces, row.contains("[|]"));
  }
}
