package org.strumcheck.engine.music;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks grips up in the {@link ShapeTables}.
 *
 * <p>A grip is a voicing of whatever it spells on the fretboard at hand, and the names that it
 * stands in for move with its strings, so capos and lowered tunings need no tables of their own.
 */
final class KnownShapes {
  private static final int HIGHEST_POSITION = 12;

  private record Entry(Voicing voicing, List<ChordName> names) {
    Entry movedUp(int frets) {
      return new Entry(
          new Voicing(voicing.shape().movedUp(frets), voicing.fingers()),
          names.stream().map(name -> name.transposed(frets)).toList());
    }

    boolean standsFor(ChordName chord, Fretboard fretboard) {
      List<Integer> strings = voicing.shape().soundingStrings();
      int shift = shift(strings.get(0), fretboard);
      return names.contains(chord.transposed(-shift))
          && strings.stream().allMatch(string -> shift(string, fretboard) == shift);
    }
  }

  private static final List<Entry> STAND_INS =
      entries(ShapeTables.STAND_INS_FIXED, ShapeTables.STAND_INS_MOVABLE);

  private static final Map<Shape, Voicing> ALL = all();

  static final List<Shape> COMMON =
      entries(ShapeTables.COMMON_OPEN, ShapeTables.COMMON_MOVABLE).stream()
          .map(entry -> entry.voicing.shape())
          .distinct()
          .toList();

  private KnownShapes() {}

  /** The grips that spell a chord over its bass, the most usual first. */
  static List<Voicing> spelling(ChordName chord, Fretboard fretboard) {
    return ALL.values().stream().filter(grip -> chord.isVoicedBy(grip.shape(), fretboard)).toList();
  }

  /** The grips that are played for a chord by custom. */
  static List<Voicing> standingFor(ChordName chord, Fretboard fretboard) {
    return STAND_INS.stream()
        .filter(entry -> entry.standsFor(chord, fretboard))
        .map(entry -> ALL.getOrDefault(entry.voicing.shape(), entry.voicing))
        .toList();
  }

  static Optional<Voicing> fingering(Shape shape) {
    return Optional.ofNullable(ALL.get(shape));
  }

  /** Whether the strings lie as far apart as in the tuning that the tables were written for. */
  static boolean suit(Fretboard fretboard) {
    return Shape.LOW_TO_HIGH.stream().allMatch(s -> shift(s, fretboard) == shift(1, fretboard));
  }

  private static int shift(int string, Fretboard fretboard) {
    return fretboard.pitch(string, 0).midi() - Tuning.STANDARD.open(string).midi();
  }

  private static Map<Shape, Voicing> all() {
    List<Entry> entries =
        entries(
            ShapeTables.COMMON_OPEN + ShapeTables.FURTHER_FIXED + ShapeTables.FURTHER_SLASH,
            ShapeTables.COMMON_MOVABLE + ShapeTables.FURTHER_MOVABLE);
    Map<Shape, Voicing> all = new LinkedHashMap<>();
    Stream.concat(entries.stream(), STAND_INS.stream())
        .forEach(entry -> all.putIfAbsent(entry.voicing.shape(), entry.voicing));
    return all;
  }

  /** The fixed grips, then the movable ones fret by fret up the neck. */
  private static List<Entry> entries(String fixed, String movable) {
    List<Entry> entries = new ArrayList<>(read(fixed));
    List<Entry> lowest = read(movable);
    for (int frets = 0; frets < HIGHEST_POSITION; frets++) {
      for (Entry entry : lowest) {
        entries.add(entry.movedUp(frets));
      }
    }
    return entries;
  }

  private static List<Entry> read(String table) {
    List<Entry> entries = new ArrayList<>();
    for (String entry : table.strip().split("\\s+", -1)) {
      String[] parts = entry.split("[:=,]", -1);
      List<Integer> fingers = parts[1].chars().mapToObj(digit -> digit - '0').toList();
      List<ChordName> names = Arrays.stream(parts).skip(2).map(ChordName::parse).toList();
      entries.add(new Entry(new Voicing(Shape.parse(parts[0]), fingers), names));
    }
    return entries;
  }
}
