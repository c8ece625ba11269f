package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Shape;

/** Reads one song sheet, line by line. ChordPro and chords over lyrics may be mixed. */
final class SheetReader {
  private static final int LONGEST_LINE = 2000;
  private static final Pattern DIRECTIVE =
      Pattern.compile(" *\\{ *(\\w+)(?:-(\\w+!?))?[: ]*+([^}]*)\\}");
  private static final Pattern NOT_SUNG =
      Pattern.compile("sot|start_of_(?:tab|abc|ly|svg|textblock)");
  private static final Pattern PART = Pattern.compile("so([cvbg])|start_of_(\\w+)");
  private static final Map<String, String> PARTS =
      Map.of("c", "chorus", "v", "verse", "b", "bridge", "g", "grid");

  /** A suffix that stands apart from its root, as in "Re m" and "Sol 7". */
  private static final Pattern DETACHED =
      Pattern.compile(
          "(?<![^ ])((?:(?i:do|r[eé]|mi|fa|sol|la|si)|[A-H])[#b]?) (m7?|7|maj7|min|sus[24]|dim)(?![^ ])");

  private static final Pattern LETTERED_PART = Pattern.compile(" *\\[[A-E]\\]");
  private static final Pattern BRACKETED_CAPO = Pattern.compile("(?i).*[\\[(]capo.*");

  private final Notation notation;
  private final Notes notes;
  private final SheetFacts facts;
  private final Definitions definitions = new Definitions();
  private final Arrangement song = new Arrangement();
  private final List<Written> written = new ArrayList<>();
  private final Map<Written, Step> steps = new HashMap<>();
  private final Tokeniser inBrackets;
  private final Tokeniser inTheOpen;

  /** Chords that wait to see whether a lyric stands under them. */
  private @Nullable ChordRow above;

  private boolean skipping;
  private boolean openedByDirective;
  private boolean ended;

  SheetReader(Notation notation, Notes notes) {
    this.notation = notation;
    this.notes = notes;
    facts = new SheetFacts(notes);
    inBrackets =
        new Tokeniser(
            name -> definitions.has(name) || Definitions.inPlace(name).isPresent(), any -> true);
    inTheOpen =
        new Tokeniser(
            name ->
                definitions.has(name)
                    || (name.contains("=") && Definitions.inPlace(name).isPresent()),
            notation::admits);
  }

  /** Every chord that was met, as it was written. */
  List<Written> written() {
    return List.copyOf(written);
  }

  SheetFacts facts() {
    return facts;
  }

  List<Section> read(List<String> lines) {
    int first = titleLines(lines);
    for (int index = first; index < lines.size() && !ended; index++) {
      notes.moveTo(index + 1);
      String line = lines.get(index);
      if (line.length() > LONGEST_LINE) {
        notes.onLine("it is too long, and was left out");
      } else if (index + 1 < lines.size() && isLetteredPart(line, lines.get(index + 1))) {
        flush();
        start(new Heading("Part " + line.strip().charAt(1), 1, ""));
      } else {
        String before = index == 0 ? "" : lines.get(index - 1);
        readLine(line, before.length() > LONGEST_LINE ? "" : before);
      }
    }
    flush();
    return song.finish();
  }

  /** "[B]" over a row of chords without brackets names a part. */
  private boolean isLetteredPart(String line, String next) {
    return LETTERED_PART.matcher(line).matches()
        && next.length() <= LONGEST_LINE
        && !next.contains("[")
        && isMusic(next);
  }

  /** A plain sheet opens with its title on a line apart. Returns how many lines that takes. */
  private int titleLines(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0).strip();
    boolean titled =
        lines.size() > 2
            && lines.get(1).matches("[-=_* ]*")
            && first.matches("[\\p{L}0-9][^\\[\\]{}:|]{1,119}")
            && lines.stream().noneMatch(line -> line.matches("(?i) *(\\{|title *:|song *:).*"))
            && ChordRow.read(first, inBrackets.split(first, 0), false).isEmpty()
            && Heading.opening(first, this::isMusic).isEmpty()
            && !Diagrams.isLegend(first, "")
            && !Diagrams.isTablature(first)
            && !facts.takeUnnamed(first)
            && facts.withoutCapo(first).equals(first);
    return titled && facts.take("title", first) ? 1 : 0;
  }

  private void readLine(String line, String before) {
    Matcher directive = DIRECTIVE.matcher(line);
    int end = 0;
    while (!ended && directive.region(end, line.length()).lookingAt()) {
      flush();
      if (directive.group(2) == null || directive.group(2).equalsIgnoreCase("guitar")) {
        obey(directive.group(1).toLowerCase(Locale.ROOT), directive.group(3).strip());
      }
      end = directive.end();
    }
    String text = line.substring(end);
    if (line.isBlank()) {
      flush();
      song.gap();
    } else if (ended || skipping || text.isBlank() || text.strip().startsWith("#")) {
      flush();
    } else if (Diagrams.isTablature(text)) {
      flush();
    } else if (!readFacts(text.strip())) {
      readMusic(text, before);
    }
  }

  private boolean readFacts(String line) {
    Map<String, String> listed = SheetFacts.listed(line);
    // "Time: it flies" under a row of chords is a lyric.
    if (listed.isEmpty() || (above != null && !listed.containsKey("title"))) {
      return above == null && facts.takeUnnamed(line);
    }
    flush();
    boolean kept = true;
    for (Map.Entry<String, String> fact : listed.entrySet()) {
      kept &= take(fact.getKey(), fact.getValue());
    }
    if (!ended) {
      facts.withoutCapo(line);
      song.addWords(kept ? "" : line);
    }
    return true;
  }

  private boolean take(String name, String value) {
    boolean retitled =
        name.matches("title|t|song") && !facts.title().isEmpty() && !facts.title().equals(value);
    if (retitled && song.hasChords()) {
      endAtSecondSong();
    }
    return facts.take(name, value);
  }

  private void endAtSecondSong() {
    notes.onLine("a second song starts here, and was left out. Import it by itself");
    ended = true;
  }

  private void obey(String directive, String value) {
    Matcher part = PART.matcher(directive);
    if (NOT_SUNG.matcher(directive).matches()) {
      skipping = true;
    } else if (part.matches()) {
      open(part.group(1) == null ? part.group(2) : PARTS.getOrDefault(part.group(1), ""), value);
    } else if (directive.matches("eo[cvbgt]|end_of_\\w+")) {
      if (!skipping) {
        song.startSection("", "", 1);
      }
      skipping = false;
    } else {
      switch (directive) {
        case "comment", "c", "ci", "cb", "comment_italic", "comment_box", "highlight" ->
            comment(value);
        case "chorus" -> {
          int times = value.matches(Tokeniser.TIMES) ? Tokeniser.times(value) : 1;
          song.startSection(value.isEmpty() || times > 1 ? "Chorus" : value, "chorus", times);
          song.startSection("", "", 1);
        }
        case "new_song", "ns" -> {
          if (song.hasChords()) {
            endAtSecondSong();
          }
        }
        case "define" -> definitions.add(value, notes);
        case "meta" -> take(value.replaceFirst(" .*", ""), value.replaceFirst("\\S* *", ""));
        case "subtitle", "st" -> facts.withoutCapo(value);
        case "transpose" -> notes.onLine("transpose is not applied: the chords are as written");
        default -> {
          take(directive, value);
          if (!ended && (!directive.matches("t|title") || value.contains("("))) {
            facts.withoutCapo(value);
          }
        }
      }
    }
  }

  private void open(String kind, String label) {
    String given = label.replaceFirst("^label=\"(.*)\"$", "$1");
    boolean chorus = kind.equals("chorus");
    String usual =
        kind.equals("grid")
            ? ""
            : kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
    skipping = false;
    if (!chorus || !song.isAtStartOf(kind)) {
      song.startSection(given.isEmpty() || usual.isEmpty() ? usual : given, chorus ? kind : "", 1);
    }
    openedByDirective = true;
  }

  private void comment(String text) {
    String rest = facts.withoutCapo(text);
    Optional<Heading> heading =
        Heading.opening(text, this::isMusic).filter(found -> Heading.isKnown(found.name()));
    heading.ifPresent(this::start);
    String remark = heading.map(Heading::rest).orElse(rest.isBlank() ? "" : text).strip();
    if (!remark.isEmpty() && !facts.takeUnnamed(remark)) {
      SheetFacts.listed(remark).forEach(facts::take);
      song.addWords(remark.matches("\\(.*\\)") ? remark : "(" + remark + ")");
    }
  }

  /** A heading just inside {@code start_of_chorus} names that chorus, and is not a second one. */
  private void start(Heading heading) {
    if (!openedByDirective || !song.isAtStartOf(heading.name())) {
      song.startSection(heading.name(), heading.name(), heading.times());
    }
    openedByDirective = false;
  }

  private boolean isMusic(String text) {
    return InlineRow.read(text, inBrackets, new Notes()).isPresent()
        || ChordRow.read(text, inTheOpen.split(rounded(text), 0), false)
            .filter(row -> !row.sung())
            .isPresent();
  }

  private static String rounded(String text) {
    return text.replace('[', '(').replace(']', ')').replace('{', '(').replace('}', ')');
  }

  private void readMusic(String whole, String before) {
    boolean bracketed = InlineRow.read(whole, inBrackets, new Notes()).isPresent();
    String line =
        bracketed && !BRACKETED_CAPO.matcher(whole).matches() ? whole : facts.withoutCapo(whole);
    if (!bracketed && Diagrams.isLegend(whole, before)) {
      if (Diagrams.couldBeChords(whole, before)) {
        notes.onLine("it was read as a tuning. If it has chords to play, put them in [brackets]");
      }
      takeWords(whole);
      return;
    }
    if (!line.equals(whole)
        && !bracketed
        && inTheOpen.split(line, 0).stream().filter(Token::isPlainChord).count() < 2) {
      flush();
      song.addWords(line.matches("\\P{L}*") ? "" : whole);
      return;
    }
    boolean lyricDue = above != null;
    Optional<Heading> heading =
        Heading.opening(line, this::isMusic)
            .filter(
                found ->
                    !lyricDue
                        || !found.rest().isBlank()
                        || !line.endsWith(":")
                        || Heading.isKnown(found.name()));
    if (heading.isPresent()) {
      flush();
      start(heading.get());
    }
    readChords(heading.map(Heading::rest).orElse(line), heading.isPresent());
  }

  private void readChords(String line, boolean headed) {
    Optional<List<Token>> inline = InlineRow.read(line, inBrackets, notes);
    if (inline.isPresent()) {
      flush();
      if (line.contains("]   ") && !Tokeniser.hasWords(inline.get())) {
        above = new ChordRow(inline.get(), "", false);
      } else {
        song.addLine(inline.get(), this::step);
      }
      return;
    }
    List<Token> joined = inTheOpen.split(rounded(DETACHED.matcher(line).replaceAll("$1$2 ")), 0);
    List<Token> tokens = Tokeniser.hasWords(joined) ? inTheOpen.split(rounded(line), 0) : joined;
    Optional<ChordRow> row =
        ChordRow.read(line, tokens, above != null).filter(found -> !isStrayDo(found));
    if (row.isEmpty()) {
      if (ChordRow.hidesChords(tokens)) {
        notes.onLine("it was read as words. If it has chords to play, put them in [brackets]");
      }
      takeWords(line);
      return;
    }
    flush();
    // Named now, so that a note on a chord has this line's number.
    row.get().tokens().stream().filter(token -> token.is(Token.Kind.CHORD)).forEach(this::step);
    above = row.get();
    if (headed || row.get().sung()) {
      flush();
    }
  }

  private boolean isStrayDo(ChordRow row) {
    return notation.readings().contains(Reading.LETTERS)
        && row.tokens().stream()
            .allMatch(token -> token.text().equals("Do") || token.is(Token.Kind.MARK));
  }

  private void takeWords(String line) {
    if (above == null) {
      song.addWords(line);
    } else {
      song.addLine(above.over(line), this::step);
      above = null;
    }
  }

  private void flush() {
    if (above != null) {
      song.addLine(above.alone(), this::step);
      above = null;
    }
  }

  private Step step(Token token) {
    String name = definitions.original(token.text());
    Written chord = name.equals(token.text()) ? token.chord() : Written.read(name).orElse(null);
    Optional<Shape> shape = definitions.shape(name);
    if (chord == null) {
      return shape.map(frets -> new Step(name, frets)).orElseGet(() -> Step.parse(name));
    }
    written.add(chord);
    if (shape.isEmpty()) {
      return steps.computeIfAbsent(chord, first -> notation.step(first, notes));
    }
    // A shape is judged exactly, so its name needs no simplifying, only English.
    Notes unsaid = new Notes();
    String english = notation.name(chord, unsaid);
    return new Step(unsaid.shown().isEmpty() ? english : name, shape.get());
  }
}
