package org.strumcheck.pedal.song;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.music.Capo;

/**
 * A song in playing order, with its repeats written out. All but its chords are optional. Its
 * steps, places and bars are worked out at each call, so keep them rather than ask on every tick.
 *
 * @param title empty if it has none
 * @param key as the sheet names it, such as {@code F#m}
 * @param capo null to use the player's setting
 * @param tempo in beats a minute
 * @param meter such as {@code 3/4}; not always one that the click can play
 * @param pattern a strum pattern as it was typed; not always one that can be read
 */
public record Song(
    String title,
    @Nullable String key,
    @Nullable Capo capo,
    @Nullable Integer tempo,
    @Nullable String meter,
    @Nullable String pattern,
    List<Section> sections) {
  public static final int LONGEST_TITLE = 60;

  /** Of words, with repeats written out. Ten times those of a long song. */
  public static final int MOST_LETTERS = 20_000;

  /** Of the text form, which adds chords, bar lines and headings. */
  public static final int LONGEST_TEXT = 40_000;

  public static final int SLOWEST = 20;
  public static final int FASTEST = 400;

  public Song {
    title = fitted(title);
    key = fact(key);
    meter = fact(meter);
    pattern = fact(pattern);
    sections = sections.stream().filter(section -> !section.lines().isEmpty()).toList();
    if (tempo != null && (tempo < SLOWEST || tempo > FASTEST)) {
      throw new IllegalArgumentException(
          "A song's tempo is " + SLOWEST + " to " + FASTEST + " beats a minute");
    }
    if (linesOf(sections).noneMatch(Line::hasChords)) {
      throw new IllegalArgumentException("A song needs at least one chord, as in [Am]");
    }
    if (linesOf(sections).mapToInt(Line::letters).sum() > MOST_LETTERS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "A song's words are at most %,d letters", MOST_LETTERS));
    }
  }

  /** A song of just those chords. Its {@link #progression()} is the one given. */
  public static Song of(String title, Progression progression) {
    List<Piece> pieces = progression.steps().stream().map(s -> new Piece(s, "", true)).toList();
    Section all = new Section("", List.of(new Line(pieces, false)));
    return new Song(title, null, progression.capo(), null, null, null, List.of(all));
  }

  /**
   * Reads what {@link #toString} wrote, or a progression. {@link SongSheet} reads what people
   * write.
   *
   * @throws IllegalArgumentException with a message for the player
   */
  public static Song parse(String text) {
    return SongText.isOne(text) ? SongText.read(text) : of("", Progression.parse(text));
  }

  /** One line of at most {@link #LONGEST_TITLE} letters, never cut inside a letter. */
  static String fitted(String name) {
    String plain = Piece.plain(name).strip();
    if (plain.length() <= LONGEST_TITLE) {
      return plain;
    }
    BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
    letters.setText(plain);
    return plain.substring(0, letters.preceding(LONGEST_TITLE)).strip() + "…";
  }

  private static @Nullable String fact(@Nullable String text) {
    String plain = text == null ? "" : Piece.plain(text).strip();
    return plain.isEmpty() ? null : plain;
  }

  static Stream<Line> linesOf(List<Section> sections) {
    return sections.stream().flatMap(section -> section.lines().stream());
  }

  public Song withTitle(String other) {
    return other.equals(title) ? this : new Song(other, key, capo, tempo, meter, pattern, sections);
  }

  Song withSections(List<Section> others) {
    return new Song(title, key, capo, tempo, meter, pattern, others);
  }

  Song withLines(UnaryOperator<Line> change) {
    return withSections(
        sections.stream()
            .map(
                section ->
                    new Section(section.name(), section.lines().stream().map(change).toList()))
            .toList());
  }

  Song withPieces(UnaryOperator<Piece> change) {
    return withLines(line -> new Line(line.pieces().stream().map(change).toList(), line.barred()));
  }

  /** The lyric, line by line. */
  public String words() {
    return linesOf(sections).map(Line::words).collect(Collectors.joining("\n"));
  }

  /** False if some line has no bar lines, so that its chords are taken to last a bar each. */
  public boolean barsGiven() {
    return linesOf(sections).filter(Line::hasChords).allMatch(Line::barred);
  }

  /** Whether it is one row of chords, with no words, bars or headings. */
  public boolean isBare() {
    Section first = sections.get(0);
    Line line = first.lines().get(0);
    return linesOf(sections).count() == 1
        && first.name().isEmpty()
        && !line.barred()
        && line.letters() == 0;
  }

  /** Every written chord, in playing order. A bare song keeps a step for each, as it was typed. */
  public List<Place> places() {
    boolean bare = isBare();
    List<Place> places = new ArrayList<>();
    Step before = null;
    int step = -1;
    int bar = -1;
    for (int section = 0; section < sections.size(); section++) {
      List<Line> lines = sections.get(section).lines();
      for (int line = 0; line < lines.size(); line++) {
        List<Piece> pieces = lines.get(line).pieces();
        for (int piece = 0; piece < pieces.size(); piece++) {
          Step chord = pieces.get(piece).chord();
          if (chord != null) {
            step += bare || before == null || !before.isSameChord(chord) ? 1 : 0;
            bar += pieces.get(piece).startsBar() ? 1 : 0;
            places.add(new Place(section, line, piece, chord, step, bar));
            before = chord;
          }
        }
      }
    }
    return List.copyOf(places);
  }

  /** Where a step of the progression is written: once, or again for as long as it is held. */
  public List<Place> placesOf(int step) {
    return places().stream().filter(place -> place.step() == step).toList();
  }

  /** One step for each change of chord. */
  public Progression progression() {
    List<Step> steps = new ArrayList<>();
    for (Place place : places()) {
      if (place.step() == steps.size()) {
        steps.add(place.chord().simplifiedFrom(null));
      }
    }
    return new Progression(steps, capo);
  }

  public List<Bar> bars() {
    return places().stream()
        .collect(Collectors.groupingBy(Place::bar, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(bar -> new Bar(bar.get(0).section(), bar.stream().map(Place::step).toList()))
        .toList();
  }

  /** The stored form: ChordPro with bar lines, under a line that gives its version. */
  @Override
  public String toString() {
    return SongText.write(this);
  }
}
