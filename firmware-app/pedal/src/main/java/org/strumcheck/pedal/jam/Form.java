package org.strumcheck.pedal.jam;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Target;
import org.strumcheck.pedal.song.Progression;

/**
 * What goes round: so many bars at a tempo.
 *
 * @param chords one for each bar, as it sounds; empty if the player has named none
 */
public record Form(double tempo, int beats, int bars, List<Target> chords) {
  public static final int SLOWEST = 30;
  public static final int FASTEST = 240;
  public static final int FEWEST_BEATS = 2;
  public static final int MOST_BEATS = 8;
  public static final int MOST_BARS = 64;

  /** 16 bars of four at 60 bpm. Two parts and an undo then take 18 MB. */
  private static final int LONGEST_SECONDS = 64;

  /** Above this rate the same memory holds less time. */
  private static final double USUAL_RATE = 48_000;

  /** Enough must be heard of a bar before the next one's parts are chosen. */
  private static final double SHORTEST_BAR_SECONDS = 0.75;

  public Form {
    chords = List.copyOf(chords);
    require(tempo >= SLOWEST && tempo <= FASTEST, "The tempo must be from 30 to 240 bpm");
    require(beats >= FEWEST_BEATS && beats <= MOST_BEATS, "A bar has 2 to 8 beats");
    require(
        chords.isEmpty() ? bars >= 1 && bars <= MOST_BARS : bars == chords.size(),
        "A loop has 1 to 64 bars, or one for each chord");
    require(
        60 * beats / tempo >= SHORTEST_BAR_SECONDS,
        "A bar must last 0.75 s or more: slow down, or count more beats");
  }

  /** A chord to the bar. Shapes go by their names, so that they too can be shifted. */
  public static Form of(double tempo, int beats, Progression song, Fretboard fretboard) {
    List<Target> chords =
        song.steps().stream()
            .map(step -> step.on(fretboard))
            .map(t -> ChordLibrary.nameOf(t, fretboard).map(Target.class::cast).orElse(t))
            .toList();
    return new Form(tempo, beats, chords.size(), chords);
  }

  public double barSeconds() {
    return 60 * beats / tempo;
  }

  /** Throws, with a sentence for the player, if the loop could outgrow its memory. */
  void requireRoom(int sampleRate) {
    long slots = IntStream.range(0, bars).map(bar -> slot(bar, sampleRate)).distinct().count();
    require(
        fits(slots, sampleRate),
        "The longest loop is %d s: choose fewer %s or a faster tempo"
            .formatted((int) room(sampleRate), chords.isEmpty() ? "bars" : "chords"));
  }

  /** Where a bar is kept. A song too long to keep whole has one place for each chord. */
  int slot(int bar, int sampleRate) {
    int place = Math.floorMod(bar, bars);
    return chords.isEmpty() || fits(bars, sampleRate) ? place : chords.indexOf(chords.get(place));
  }

  /** The semitones that turn one bar's chord into another's; empty unless they are of a kind. */
  OptionalInt shift(int from, int to) {
    if (from == to || (!chords.isEmpty() && chords.get(from).equals(chords.get(to)))) {
      return OptionalInt.of(0);
    }
    if (!chords.isEmpty()
        && chords.get(from) instanceof ChordName played
        && chords.get(to) instanceof ChordName wanted) {
      // The shorter way round; a tritone goes down, which leaves nothing to stretch.
      int by = Math.floorMod(wanted.root().semitone() - played.root().semitone() + 6, 12) - 6;
      if (played.transposed(by).equals(wanted)) {
        return OptionalInt.of(by);
      }
    }
    return OptionalInt.empty();
  }

  private boolean fits(long slots, int sampleRate) {
    return slots * 60 * beats <= room(sampleRate) * tempo;
  }

  private static double room(int sampleRate) {
    return LONGEST_SECONDS * Math.min(1, USUAL_RATE / sampleRate);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
