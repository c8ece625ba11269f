package org.strumcheck.engine.chord;

import java.util.Arrays;
import java.util.List;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.TypicalMistakes;

/**
 * Compares shapes, not notes. A shape scores the sum of its pitches' log-odds, less a cost for each
 * slip that it takes to get there from what the player meant. Costs are log-odds too.
 */
final class ShapeSearch {
  /** No slip lands further than this many frets above the shape. */
  private static final int FINGER_REACH = 3;

  /** Each fret up the neck is a little less likely. */
  private static final double PER_FRET = 0.15;

  private static final List<Shape> LIBRARY = ChordLibrary.shapes();
  private static final int[][] LIBRARY_FRETS =
      LIBRARY.stream().map(FretArray::of).toArray(int[][]::new);

  private static final double[] RARITY =
      LIBRARY.stream().mapToDouble(ShapeSearch::rarity).toArray();

  /** A shape and its score. */
  record Found(Shape shape, double score) {
    Found less(double cost) {
      return new Found(shape, score - cost);
    }

    Found or(Found other) {
      return other.score > score ? other : this;
    }
  }

  private final int[] open = new int[Shape.STRINGS + 1];
  private final float[] odds;
  private final double typicalMistake;
  private final double deadString;
  private final double furtherMissedString;
  private final double strayOpenString;
  private final double nearFret;
  private final double anyFret;
  private final int[] aimed = new int[Shape.STRINGS + 1];
  private final int[] tried = new int[Shape.STRINGS + 1];
  private final int[] likeliest = new int[Shape.STRINGS + 1];
  private double topScore;

  /**
   * Searches with the given log-odds by MIDI number, which it takes over.
   *
   * @param benefitOfDoubt added to the cost of every dead or stray string
   */
  ShapeSearch(Fretboard fretboard, float[] odds, JudgeCosts costs, double benefitOfDoubt) {
    this.odds = odds;
    typicalMistake = costs.of(Cost.TYPICAL_MISTAKE) + benefitOfDoubt;
    deadString = costs.of(Cost.DEAD_STRING) + benefitOfDoubt;
    furtherMissedString = costs.of(Cost.FURTHER_MISSED_STRING);
    strayOpenString = costs.of(Cost.STRAY_OPEN_STRING) + benefitOfDoubt;
    nearFret = costs.of(Cost.NEAR_FRET);
    anyFret = costs.of(Cost.ANY_FRET);
    for (int string = 1; string <= Shape.STRINGS; string++) {
      open[string] = fretboard.pitch(string, 0).midi();
    }
  }

  /** Rules out, from now on, the notes that are foreign to a chord. */
  void keepTo(ChordName chord) {
    for (int midi = 0; midi < odds.length; midi++) {
      odds[midi] = chord.contains(PitchClass.of(midi)) ? odds[midi] : -Evidence.MOST_ODDS;
    }
  }

  /**
   * The likeliest outcome of trying to play any of some shapes, easiest first; silence if there are
   * none. An open chord with a dead string often has the pitches of a grip up the neck, so grips
   * above the first are less likely.
   */
  Found near(List<Shape> meant) {
    Arrays.fill(likeliest, FretArray.SILENT);
    topScore = Double.NEGATIVE_INFINITY;
    for (Shape shape : meant) {
      tryAround(shape, Math.max(0, rarity(shape) - rarity(meant.get(0))));
    }
    return new Found(FretArray.toShape(likeliest), topScore);
  }

  private static double rarity(Shape shape) {
    return PER_FRET * Math.max(0, shape.highestFret() - 3);
  }

  private void tryAround(Shape meant, double rarity) {
    FretArray.fill(aimed, meant);
    FretArray.fill(tried, meant);
    offer(climb(aimed, tried, meant.highestFret()) - rarity);
    for (int missed = 2; missed < Shape.STRINGS - 1; missed++) {
      offer(missing(Shape.STRINGS + 1 - missed, missed) - rarity);
      offer(missing(1, missed) - rarity);
    }
    for (Shape mistake : TypicalMistakes.of(meant)) {
      FretArray.fill(tried, mistake);
      offer(fit(tried) - typicalMistake - rarity);
    }
  }

  private double missing(int firstString, int strings) {
    System.arraycopy(aimed, 0, tried, 0, aimed.length);
    Arrays.fill(tried, firstString, firstString + strings, FretArray.SILENT);
    return fit(tried) - cost(aimed, tried);
  }

  private void offer(double score) {
    if (score > topScore) {
      topScore = score;
      System.arraycopy(tried, 0, likeliest, 0, tried.length);
    }
  }

  /** The likeliest outcome of trying to play anything in the library. */
  Found anywhere() {
    int best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < LIBRARY_FRETS.length; i++) {
      double score = fit(LIBRARY_FRETS[i]);
      if (score - RARITY[i] > bestScore) {
        best = i;
        bestScore = score - RARITY[i];
      }
    }
    return near(List.of(LIBRARY.get(best))).less(RARITY[best]);
  }

  /** Makes the best change to one string, again and again, until none helps. */
  private double climb(int[] aim, int[] frets, int highestFret) {
    double score = fit(frets);
    int reach = Math.min(Shape.HIGHEST_FRET, Math.max(0, highestFret) + FINGER_REACH);
    while (true) {
      int bestString = 0;
      int bestFret = 0;
      for (int string = 1; string <= Shape.STRINGS; string++) {
        int held = frets[string];
        for (int fret = FretArray.SILENT; fret <= reach; fret++) {
          frets[string] = fret;
          boolean worthTrying = fret == FretArray.SILENT || odds[open[string] + fret] > 0;
          if (worthTrying && fit(frets) > score && fit(frets) - cost(aim, frets) > score) {
            score = fit(frets) - cost(aim, frets);
            bestString = string;
            bestFret = fret;
          }
        }
        frets[string] = held;
      }
      if (bestString == 0) {
        return score;
      }
      frets[bestString] = bestFret;
    }
  }

  /** Two strings on one pitch count once: nothing tells them from one string. */
  private double fit(int[] frets) {
    double sum = 0;
    long counted = 0; // A bit a pitch. No two strings are 64 semitones apart.
    for (int string = 1; string <= Shape.STRINGS; string++) {
      int midi = open[string] + frets[string];
      if (frets[string] != FretArray.SILENT && (counted >>> midi & 1) == 0) {
        counted |= 1L << midi;
        sum += odds[midi];
      }
    }
    return sum;
  }

  private double cost(int[] aim, int[] frets) {
    int thinnest = 1;
    while (thinnest < Shape.STRINGS && frets[thinnest] == FretArray.SILENT) {
      thinnest++;
    }
    int thickest = Shape.STRINGS;
    while (thickest > 1 && frets[thickest] == FretArray.SILENT) {
      thickest--;
    }
    double cost = 0;
    boolean missedOne = false;
    for (int string = 1; string <= Shape.STRINGS; string++) {
      if (frets[string] != aim[string]) {
        boolean missed = string < thinnest || string > thickest;
        cost += missed && missedOne ? furtherMissedString : slip(aim[string], frets[string]);
        missedOne |= missed;
      }
    }
    return cost;
  }

  private double slip(int meant, int played) {
    if (played == FretArray.SILENT) {
      return deadString;
    }
    if (meant == FretArray.SILENT) {
      return played == 0 ? strayOpenString : anyFret - 1;
    }
    int distance = Math.abs(played - meant);
    return played == 0 || distance == 1 ? nearFret : Math.min(anyFret + 2, nearFret + distance);
  }
}
