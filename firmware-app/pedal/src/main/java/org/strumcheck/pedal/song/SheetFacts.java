package org.strumcheck.pedal.song;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;

/** What a sheet says about its song: title, key, capo, tempo, meter and strum pattern. */
final class SheetFacts {
  private static final Pattern FACT =
      Pattern.compile(
          "(?iu)(?:^|[,;|(] *| {2})(title|song|artist|author|album|(?:original )?key|tom|tono|tonart"
              + "|тональность|tempo|bpm|time(?: signature)?|meter|strum(?:ming)?(?: pattern)?|pattern"
              + "|chords(?: used)?|notes?) *:");
  private static final List<String> ROMAN =
      List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");
  private static final List<String> ORDINALS =
      List.of(
          "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
              .split(" ", -1));
  private static final List<String> NUMBERS =
      List.of("one two three four five six seven eight nine ten eleven twelve".split(" ", -1));
  private static final String FRET =
      "([0-9]{1,2})(?![0-9/])(?:st|nd|rd|th|[ªº°.])?|((?-i:[IVX]{1,4})|%s|%s)\\b"
          .formatted(String.join("|", ORDINALS), String.join("|", NUMBERS));
  private static final Pattern CAPO =
      Pattern.compile(
          "(?iuU)(?<!\\bda |\\bno )\\b(?:[ck]apo(?:traste|tasto|dastre|daster|dastr)?|cejilla|капо(?:дастр)?)"
              + "(?:[-:=.#( ]|\\b(?:on|at|in|the|fret|is|should|be|goes|placed|position|pos|na|no|en|el|al|im|auf|traste|casa|bund|на)\\b)*+"
              + "(?:%s)(?: fret)?".formatted(FRET));
  private static final Pattern FRET_FIRST =
      Pattern.compile("(?i)\\b(?:%s) fret[:, ]+capo\\b".formatted(FRET));
  private static final Pattern CAPO_ON_A_FRET =
      Pattern.compile(
          "(?iuU)\\b(?:[ck]apo|cejilla|капо)\\w*.{0,30}\\b(?:fret|traste|casa|case|bund|ладу?)\\b");
  private static final Pattern BPM = Pattern.compile("(?i)\\W*([0-9]{2,3}) ?bpm\\W*");
  private static final Pattern STROKES = Pattern.compile("(?=.*D)(?=.*U)[-DUXx ,|]{3,80}");

  private final Notes notes;
  private String title = "";
  private @Nullable String key;
  private @Nullable Capo capo;
  private @Nullable Integer tempo;
  private @Nullable String meter;
  private @Nullable String pattern;

  SheetFacts(Notes notes) {
    this.notes = notes;
  }

  String title() {
    return title;
  }

  /** The "Name: value" pairs of a line that opens with one. */
  static Map<String, String> listed(String line) {
    Map<String, String> facts = new LinkedHashMap<>();
    List<MatchResult> names = FACT.matcher(line).results().toList();
    if (names.isEmpty() || names.get(0).start() > 0) {
      return facts;
    }
    for (int i = 0; i < names.size(); i++) {
      int end = i + 1 < names.size() ? names.get(i + 1).start() : line.length();
      facts.put(
          names.get(i).group(1).toLowerCase(Locale.ROOT),
          line.substring(names.get(i).end(), end).strip());
    }
    return facts;
  }

  /** False if it is no fact that a song keeps. The first of each kind stands. */
  boolean take(String name, String value) {
    switch (name) {
      case "title", "t", "song" -> title = title.isEmpty() ? value : title;
      case "key", "tom", "tono", "tonart", "тональность" ->
          key =
              key == null ? found("^[^ ,;(]{1,8}", value.replaceFirst("(?i) min(or)?", "m")) : key;
      case "capo" -> withoutCapo("capo " + value);
      case "tempo", "bpm" -> takeTempo(found("\\b[0-9]{2,3}(?![0-9])", value));
      case "time", "time signature", "meter" ->
          meter = meter == null ? found("\\b[0-9]{1,2}/(?:2|4|8|16)\\b", value) : meter;
      case "x_strum", "strum", "strumming", "strum pattern", "strumming pattern", "pattern" ->
          pattern = pattern == null ? found("^.{1,400}$", value) : pattern;
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Takes a line that is only a tempo or only strokes, which could pass for the chord D. */
  boolean takeUnnamed(String line) {
    return (BPM.matcher(line).matches() && take("tempo", line))
        || (STROKES.matcher(line).matches() && take("strum", line));
  }

  private void takeTempo(@Nullable String digits) {
    int beats = digits == null ? 0 : Integer.parseInt(digits);
    if (tempo == null && beats >= Song.SLOWEST && beats <= Song.FASTEST) {
      tempo = beats;
    }
  }

  private static @Nullable String found(String regex, String text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    return matcher.find() ? matcher.group() : null;
  }

  /** Takes a capo from anywhere in a line, and blanks it out. */
  String withoutCapo(String line) {
    Matcher written = CAPO.matcher(line);
    if (!written.find() && !written.usePattern(FRET_FIRST).reset().find()) {
      if (capo == null && CAPO_ON_A_FRET.matcher(line).find()) {
        notes.onLine("the capo's fret was not understood. Write it as in {capo: 2}");
      }
      return line;
    }
    int fret =
        written.group(1) == null ? inWords(written.group(2)) : Integer.parseInt(written.group(1));
    if (fret > Capo.HIGHEST) {
      notes.onLine("a capo sits at fret 0 to " + Capo.HIGHEST + ", so this one was left out");
    } else if (capo == null) {
      capo = new Capo(fret);
    } else if (capo.fret() != fret) {
      notes.onLine("this names another capo, and the first was kept");
    }
    return line.substring(0, written.start())
        + " ".repeat(written.group().length())
        + line.substring(written.end());
  }

  private static int inWords(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    int index =
        Math.max(ROMAN.indexOf(word), Math.max(ORDINALS.indexOf(lower), NUMBERS.indexOf(lower)));
    return index < 0 ? Integer.MAX_VALUE : index + 1;
  }

  Song song(List<Section> sections, Notation notation) {
    String english =
        Optional.ofNullable(key)
            .flatMap(Written::read)
            .map(chord -> notation.name(chord, new Notes()))
            .orElse(null);
    return new Song(title, english, capo, tempo, meter, pattern, sections);
  }
}
