package org.strumcheck.pedal.song;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.NotationException;
import org.strumcheck.engine.music.Shape;

/** Reads one song sheet, line by line. ChordPro and chords over lyrics may be mixed. */
final class SheetReader {
  private static final int MOST_NOTES = 20;
  private static final int LONGEST_LINE = 2000;
  private static final Pattern DIRECTIVE = Pattern.compile("\\{ *(\\w+)[: ]*+([^}]*)\\}");
  private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]*)\\]");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)[\\[(]?(?:repeat )?((?:intro|verse|(?:pre|post)?[- ]?chorus|refrain|bridge|solo|break"
              + "|interlude|instrumental|outro|ending|coda)(?: ?[0-9](?!x))?)\\b"
              + "(?: \\(?(x[0-9]|[0-9]x)\\)?)?([\\]):]*)(.*)");
  private static final Pattern FACT =
      Pattern.compile("(?i)(title|song|key|tuning|chords(?: used)?|artist|tempo) *:(.*)");
  private static final Pattern CAPO =
      Pattern.compile(
          "(?i)[\\[(]?capo\\b[: ]*(?:on |at )?(?:the )?(?:fret )?([0-9]{1,2}|[IVX]+\\b).*");
  private static final Pattern TABLATURE = Pattern.compile("[A-Ga-g]?[#b]? *[|:]?[-0-9]*--.*");
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(\\S{1,16}) +(?:base-fret +([0-9]{1,2}) +)?frets((?: +(?:-?[0-9]{1,2}|[xXN])){6})\\b.*");
  private static final List<String> ROMAN =
      List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

  private final Arrangement song = new Arrangement();
  private final Map<String, Shape> defined = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private String title = "";
  private @Nullable Capo capo;
  private boolean inTablature;
  private int repeatFrom;
  private int number;

  SongSheet read(List<String> lines) {
    for (String line : lines) {
      number++;
      if (line.length() > LONGEST_LINE) {
        note("it is too long, and was left out");
      } else {
        readLine(line.replaceAll("\\h+", " ").strip());
      }
    }
    List<Step> changes = song.changes();
    if (changes.isEmpty()) {
      throw new IllegalArgumentException(
          "No chords were found. Put them on lines of their own, or in brackets as in [Am]"
              + notes.stream().findFirst().map(note -> ". " + note).orElse(""));
    }
    List<String> shown = new ArrayList<>(notes.stream().limit(MOST_NOTES).toList());
    if (notes.size() > MOST_NOTES) {
      shown.add("And " + (notes.size() - MOST_NOTES) + " more");
    }
    return new SongSheet(title, new Progression(changes, capo), List.copyOf(shown));
  }

  private void readLine(String line) {
    Matcher directive = DIRECTIVE.matcher(line);
    Matcher fact = FACT.matcher(line);
    if (directive.matches()) {
      obey(directive.group(1).toLowerCase(Locale.ROOT), directive.group(2).strip());
    } else if (fact.matches()) {
      obey(fact.group(1).toLowerCase(Locale.ROOT), fact.group(2).strip());
    } else if (!inTablature && !line.startsWith("#") && !TABLATURE.matcher(line).matches()) {
      readCapo(line);
      readChords(afterHeading(line));
    }
  }

  private void obey(String directive, String value) {
    switch (directive) {
      case "title", "t", "song" -> {
        title = Normalizer.normalize(value, Normalizer.Form.NFC);
        if (title.contains("\uFFFD")) {
          note("check the title, since the file was not saved as UTF-8");
        }
      }
      case "capo" -> readCapo("capo " + value);
      case "comment", "c", "ci", "comment_italic" -> {
        readCapo(value);
        afterHeading(value);
      }
      case "start_of_chorus", "soc" -> song.startSection("chorus", 1);
      case "end_of_chorus", "eoc", "start_of_verse", "sov" -> song.startSection("", 1);
      case "chorus" -> {
        song.startSection("chorus", 1);
        song.startSection("", 1);
      }
      case "start_of_tab", "sot" -> inTablature = true;
      case "end_of_tab", "eot" -> inTablature = false;
      case "define" -> define(value);
      case "transpose" -> note("transpose is not applied: the chords are as written");
      default -> {} // The rest are about printing.
    }
  }

  private void readCapo(String line) {
    Matcher written = CAPO.matcher(line);
    if (written.matches()) {
      String fret = written.group(1).toUpperCase(Locale.ROOT);
      try {
        capo = new Capo(ROMAN.contains(fret) ? ROMAN.indexOf(fret) + 1 : Integer.parseInt(fret));
      } catch (IllegalArgumentException e) {
        note("a capo sits at fret 0 to " + Capo.HIGHEST + ", so this one was left out");
      }
    }
  }

  /** ChordPro counts a definition's frets from its base fret, which is fret 1. */
  private void define(String definition) {
    Matcher parts = DEFINITION.matcher(definition);
    if (!parts.matches()) {
      note("the definition does not give six frets, and was left out");
      return;
    }
    int base = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
    String frets =
        Arrays.stream(parts.group(3).strip().split(" +", -1))
            .map(cell -> cell.matches("[0-9]+") ? fret(Integer.parseInt(cell), base) : "x")
            .collect(Collectors.joining(" "));
    try {
      defined.put(parts.group(1), Shape.parse(frets));
    } catch (IllegalArgumentException e) {
      note(String.valueOf(e.getMessage()));
    }
  }

  private static String fret(int written, int base) {
    return String.valueOf(written == 0 ? 0 : written + Math.max(1, base) - 1);
  }

  /** Starts a section if the line opens with a heading, and returns what follows it. */
  private String afterHeading(String line) {
    Matcher heading = HEADING.matcher(line);
    if (!heading.matches()) {
      return line;
    }
    String rest = heading.group(4).strip();
    List<String> words = SheetWords.of(rest);
    boolean bare = words.stream().allMatch(SheetWords::isMark);
    if (heading.group(3).isEmpty() && !bare && !SheetWords.areChords(words)) {
      return line;
    }
    String times = bare && !words.isEmpty() ? words.get(0) : String.valueOf(heading.group(2));
    song.startSection(heading.group(1).toLowerCase(Locale.ROOT), SheetWords.times(times));
    return bare ? "" : rest;
  }

  private void readChords(String line) {
    List<String> words = SheetWords.of(line);
    List<String> bracketed =
        BRACKETED.matcher(line).results().map(found -> found.group(1)).toList();
    int start = song.size();
    if (!bracketed.isEmpty()) {
      bracketed.stream()
          .filter(inside -> !inside.startsWith("*") && !CAPO.matcher(inside).matches())
          .forEach(inside -> SheetWords.of(inside).forEach(word -> take(word, start)));
      song.repeat(start, words.isEmpty() ? 1 : SheetWords.times(words.get(words.size() - 1)));
    } else if (SheetWords.areChords(words)) {
      for (int i = 0; i < words.size(); i++) {
        boolean counted = i + 1 < words.size() && SheetWords.times(words.get(i + 1)) > 1;
        if (counted && words.get(i).equals(":|")) {
          song.repeat(repeatFrom, SheetWords.times(words.get(++i)));
          repeatFrom = song.size();
        } else {
          take(words.get(i), start);
        }
      }
    }
  }

  private void take(String word, int lineStart) {
    Shape shape = defined.get(word);
    if (word.equals("|:")) {
      repeatFrom = song.size();
    } else if (word.equals(":|")) {
      song.repeat(repeatFrom, 2);
      repeatFrom = song.size();
    } else if (SheetWords.isMark(word)) {
      song.repeat(lineStart, SheetWords.times(word));
    } else if (shape != null && !word.contains("=")) {
      song.add(new Step(word, shape));
    } else {
      chord(word).ifPresent(song::add);
    }
  }

  private Optional<Step> chord(String word) {
    try {
      ChordName.parse(word);
      return Optional.of(Step.parse(word));
    } catch (NotationException e) {
      note(
          String.valueOf(e.getMessage())
              .replaceFirst("\" is not .*", "\" is not a known chord, and was left out"));
      return Optional.empty();
    }
  }

  private void note(String problem) {
    notes.add("Line " + number + ": " + problem);
  }
}
