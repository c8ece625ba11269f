package org.strumcheck.pedal.song;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.strumcheck.pedal.base.TooLargeException;

/**
 * A song sheet as people write it, read.
 *
 * @param notes what was assumed, simplified or left out
 * @param others the other ways to read its chord names
 */
public record SongSheet(Song song, List<String> notes, List<Reading> others) {
  /** Some thirty pages. */
  public static final int MOST_BYTES = 100_000;

  /**
   * Reads a file, or text that was pasted.
   *
   * @param chosen how to read what is ambiguous; the rest is told from the sheet
   * @throws IllegalArgumentException with a message for the player
   */
  public static SongSheet read(byte[] bytes, Set<Reading> chosen) {
    if (bytes.length > MOST_BYTES) {
      throw new TooLargeException(
          "A song sheet is at most " + MOST_BYTES / 1000 + " kB of plain text");
    }
    Notes notes = new Notes();
    String text = SheetFile.decode(bytes, notes);
    if (SongText.isOne(text)) {
      return new SongSheet(SongText.read(text), notes.shown(), List.of());
    }
    List<String> lines = SheetFile.lines(text, notes);
    SheetReader firstLook = new SheetReader(Notation.UNKNOWN, new Notes());
    firstLook.read(lines);
    NotationGuess guess = new NotationGuess(firstLook.written(), chosen, notes);
    SheetReader reader = new SheetReader(guess.notation(), notes);
    List<Section> sections = reader.read(lines);
    if (Song.linesOf(sections).noneMatch(Line::hasChords)) {
      throw new IllegalArgumentException(
          "No chords were found. Put them on lines of their own, or in brackets as in [Am]"
              + notes.shown().stream().findFirst().map(note -> ". " + note).orElse(""));
    }
    Song song = reader.facts().song(fitted(sections, notes), guess.notation());
    return new SongSheet(SongText.withinLimits(held(song)), notes.shown(), guess.others());
  }

  /** In a bare song each chord is a step, but on a sheet "G G D" is G for two bars. */
  private static Song held(Song song) {
    List<Step> chords = song.sections().get(0).lines().get(0).chords();
    boolean repeats =
        IntStream.range(1, chords.size())
            .anyMatch(i -> chords.get(i).isSameChord(chords.get(i - 1)));
    return song.isBare() && repeats
        ? song.withSections(List.of(new Section("Chords", song.sections().get(0).lines())))
        : song;
  }

  /** Keeps every chord, and the words up to the limit. */
  private static List<Section> fitted(List<Section> sections, Notes notes) {
    List<Section> kept = new ArrayList<>();
    int letters = 0;
    for (Section section : sections) {
      List<Line> lines = new ArrayList<>();
      for (Line line : section.lines()) {
        letters += line.letters();
        lines.add(letters <= Song.MOST_LETTERS ? line : line.withoutWords());
      }
      kept.add(new Section(section.name(), lines));
    }
    if (letters > Song.MOST_LETTERS) {
      notes.onSheet(
          String.format(
              Locale.ROOT,
              "A song keeps %,d letters of words, so the rest has only its chords",
              Song.MOST_LETTERS));
    }
    return kept;
  }
}
